// Run with --allow-natives-syntax. Prints V8's state before the import, and after each base was defined and used.
import { runInNewContext } from "node:vm";
import { bases } from "../../support/bases.js";

const isFast = new Function("object", "return %HasFastProperties(object)");
const PROTECTORS = [
  "ArraySpecies",
  "ArrayIterator",
  "MapIterator",
  "SetIterator",
  "StringIterator",
  "TypedArraySpecies",
];

function state() {
  return Object.fromEntries([
    ...[String, Number, Array, Set, Map, Object].map((base) => [base.name, isFast(base.prototype)]),
    ...PROTECTORS.map((name) => [name, new Function(`return %${name}Protector()`)()]),
  ]);
}

const before = state();
const { NewType, intercept } = await import("newtyped");
for (const { base, good, validate, spoil } of bases) {
  const Parent = NewType(base, { validate });
  class Child extends NewType(Parent, {}) {}
  intercept(Child, (_call, next) => next())();
  const instance = new Child(good());
  instance.slice?.();
  spoil?.(new (NewType(base, { validate: () => true }))(instance));
}
const after = state();
const control = isFast(runInNewContext("class Text extends String {}; String.prototype"));
console.log(JSON.stringify({ before, after, control }));
