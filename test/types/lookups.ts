// Also compiled without noUncheckedIndexedAccess.
import { dictionary, NewType } from "newtyped";
import { is } from "./assert.js";

declare const key: string;
is<number | undefined>()(dictionary(String, Number).parse(1)[key]);
is<number | undefined>()(NewType(Object, { keys: String, items: Number }).parse(1).total);
