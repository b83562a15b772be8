// Reading records and arrays, and writing records as JSON.
import { NewType } from "newtyped";
import * as z from "zod";
import { compare, each, warmOtherTypes } from "../harness.js";
import { FrozenPerson, Person, people } from "../models/person.js";

let readers = 0;
/** A contender that runs `body` on `list`. It is compiled apart, so that its loop sees one kind of value. */
const reader = (list, body) => each([list], new Function("list", `${body} // ${++readers}`));

warmOtherTypes();

const numbers = Array.from({ length: 10_000 }, (_, i) => (i % 100) + 1);
const guarded = NewType(Array, { items: z.number().positive() }).parse(numbers);
const SUM = `let sum = 0; for (let i = 0; i < ${numbers.length}; i++) sum += list[i]; return sum;`;
const arrayReads = {
  "for…of": "let sum = 0; for (const item of list) sum += item; return sum;",
  indexOf: "return list.indexOf(101);",
  reduce: "return list.reduce((sum, item) => sum + item, 0);",
  "Indexed reads": SUM,
};
for (const [work, body] of Object.entries(arrayReads)) {
  await compare(`${work}, per item`, numbers.length, {
    "plain array": reader(numbers, body),
    newtyped: reader(guarded, body),
  });
}

const objects = people(1024);
const records = objects.map(Person.parse);
const frozenRecords = objects.map(FrozenPerson.parse);

// The field is only compared, so that the figure holds the read and nothing else.
const READ_FIELD = "let n = 0; for (let i = 0; i < list.length; i++) if (list[i].age !== null) n++; return n;";
await compare("A field read", objects.length, {
  "plain object": reader(objects, READ_FIELD),
  newtyped: reader(records, READ_FIELD),
  "newtyped deep frozen": reader(frozenRecords, READ_FIELD),
});

const FrozenNumbers = NewType(Array, { items: Number, deep: true, frozen: true });
await compare("Indexed reads of a deep, frozen array, per item", numbers.length, {
  "plain array": reader(numbers, SUM),
  newtyped: reader(FrozenNumbers.parse(numbers), SUM),
  "Object.freeze": reader(Object.freeze([...numbers]), SUM),
});

const STRINGIFY = "return JSON.stringify(list);";
await compare("JSON.stringify, per record", objects.length, {
  "plain object": reader(objects, STRINGIFY),
  newtyped: reader(records, STRINGIFY),
  "newtyped deep frozen": reader(frozenRecords, STRINGIFY),
});
