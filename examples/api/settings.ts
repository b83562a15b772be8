import { fromText, NewType, optional, plain } from "newtyped";
import { wholeNumber } from "./values.js";

/** With 0, the system picks a free port. */
class Port extends NewType(Number, { name: "Port", ...wholeNumber(0, 65535) }) {}
export class PageSize extends NewType(Number, { name: "PageSize", ...wholeNumber(1, 100) }) {}

export class Settings extends NewType(Object, {
  name: "Settings",
  // An environment holds much else.
  unknownKeys: "drop",
  frozen: true,
  fields: {
    PORT: optional(plain(Port), 3000),
    ORDERS_PAGE_SIZE: optional(plain(PageSize), 20),
    ORDERS_LOG: optional(Boolean, false),
    /** Where Postgres keeps its files. Without it, the orders live in memory. */
    ORDERS_DATA_DIR: optional(String),
  },
}) {}

export const environment = fromText(Settings);
