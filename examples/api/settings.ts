import { integer, optional, record } from "newtyped/models";

export const PageSize = integer({ minimum: 1, maximum: 100 });

/** Read from `PORT`, `ORDERS_PAGE_SIZE` and so on. An environment holds much else, which is dropped. */
export class Settings extends record(
  {
    /** With 0, the system picks a free port. */
    port: optional(integer({ minimum: 0, maximum: 65535 }), 3000),
    ordersPageSize: optional(PageSize, 20),
    ordersLog: optional(Boolean, false),
    /** Where Postgres keeps its files. Without it, the orders live in memory. */
    ordersDataDir: optional(String),
  },
  { name: "Settings", aliases: "SNAKE_CASE", unknownKeys: "drop" },
) {}
