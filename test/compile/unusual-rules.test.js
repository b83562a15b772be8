import { compile, lazy, list, NewType, optional, record, unwrap } from "newtyped";
import { expect, it } from "vitest";

it("compile takes a frozen array with no rule for its items", () => {
  const Anything = NewType(Array, { deep: true, frozen: true });
  const parsed = compile(Anything).parse([1, [2]]);
  expect([parsed instanceof Anything, Object.isFrozen(parsed[1]), unwrap(parsed)]).toEqual([true, true, [1, [2]]]);
});

it("compile takes a lazy rule whose type is defined after the call", () => {
  const compiled = compile(list(optional(lazy(() => Later))));
  const Later = record({ id: Number });
  expect(compiled.parse([{ id: 1 }])[0]).toBeInstanceOf(Later);
  expect(compiled.safeParse([{ id: "1" }]).issues[0].path).toEqual([0, "id"]);
});
