// Prints the settings that it reads from its real environment, or the issues.
import { fromText, NewType, optional } from "newtyped";
import { Port } from "../../shapes/support.js";

const Settings = NewType(Object, {
  unknownKeys: "drop",
  fields: {
    PORT: Port,
    DEBUG: optional(Boolean, false),
    RETRIES: optional(Number, 3),
    HOME_PAGE: optional(NewType(URL)),
  },
});
const { value, issues } = fromText(Settings).safeParse(process.env);
console.log(JSON.stringify(value ?? issues));
