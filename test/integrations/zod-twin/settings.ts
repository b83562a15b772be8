// The example service's settings.ts, in Zod alone.
import * as z from "zod";

export const PageSize = z.int().min(1).max(100);

// The variables keep their names, as is usual in Zod.
export const Settings = z.object({
  PORT: z.coerce.number().int().min(0).max(65535).default(3000),
  ORDERS_PAGE_SIZE: z.coerce.number().default(20).pipe(PageSize),
  ORDERS_LOG: z.stringbool().default(false),
  ORDERS_DATA_DIR: z.string().optional(),
});
export type Settings = z.infer<typeof Settings>;
