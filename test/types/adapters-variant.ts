// Apart from adapters.ts, which is also compiled with Valibot 1.0. Its `v.variant` is typed for its own objects only.
import { toValibot } from "newtyped/valibot";
import * as v from "valibot";
import { Bank, Card } from "./adapters.js";
import { is } from "./assert.js";

is<Card | Bank>()(v.parse(v.variant("kind", [toValibot(Card), toValibot(Bank)]), 1));
// @ts-expect-error a Bank has no owner
v.variant("owner", [toValibot(Card), toValibot(Bank)]);
