// Prints the settings that it reads from its real environment, or the issues.
import { fromText, optional, record } from "newtyped";
import { Port } from "../shapes/support.js";

const Settings = record(
  { port: Port, debug: optional(Boolean, false), retries: optional(Number, 3), homePage: optional(URL) },
  { aliases: "SNAKE_CASE", unknownKeys: "drop" },
);
const { value, issues } = fromText(Settings).safeParse(process.env);
console.log(JSON.stringify(value ?? issues));
