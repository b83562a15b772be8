import { NewType, optional, plain, record } from "newtyped";
import * as z from "zod";

/** With 0, the system picks a free port. */
class Port extends NewType(Number, { name: "Port", schema: z.int().min(0).max(65535) }) {}
export class PageSize extends NewType(Number, { name: "PageSize", schema: z.int().min(1).max(100) }) {}

/** Read from `PORT`, `ORDERS_PAGE_SIZE` and so on. An environment holds much else, which is dropped. */
export class Settings extends record(
  {
    port: optional(plain(Port), 3000),
    ordersPageSize: optional(plain(PageSize), 20),
    ordersLog: optional(Boolean, false),
    /** Where Postgres keeps its files. Without it, the orders live in memory. */
    ordersDataDir: optional(String),
  },
  { name: "Settings", aliases: "SNAKE_CASE", unknownKeys: "drop" },
) {}
