import { NewType } from "newtyped";
import * as z from "zod";
import { compare, each, warmOtherTypes } from "../harness.js";

const SIZE = 10_000;
const plain = Array.from({ length: SIZE }, (_, i) => (i % 100) + 1);
const guarded = NewType(Array, { items: z.number().positive() }).parse(plain);

warmOtherTypes();

const reads = {
  "for…of": "let sum = 0; for (const item of list) sum += item; return sum;",
  indexOf: "return list.indexOf(101);",
  reduce: "return list.reduce((sum, item) => sum + item, 0);",
  "Indexed reads": `let sum = 0; for (let i = 0; i < ${SIZE}; i++) sum += list[i]; return sum;`,
};

for (const [work, body] of Object.entries(reads)) {
  // Compiled twice, so that each contender's loop sees one kind of array.
  const contender = (list, label) => each([list], new Function("list", `${body} // ${label}`));
  await compare(`${work}, per item`, SIZE, {
    "plain array": contender(plain, "plain"),
    newtyped: contender(guarded, "guarded"),
  });
}
