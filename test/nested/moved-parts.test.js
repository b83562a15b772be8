import { NewType } from "newtyped";
import { expect, it } from "vitest";

const Holder = NewType(Array, { validate: () => true });

/** `levels` lists, each inside the last. Returns the innermost. */
function growBelow(top, levels) {
  let bottom = top;
  for (let level = 0; level < levels; level++) {
    bottom.push(Holder.of());
    bottom = bottom.at(-1);
  }
  return bottom;
}

it("counts a part's depth from zero again once it has left a deeply nested container", () => {
  const bottom = growBelow(Holder.of(), 200);
  bottom.push(Holder.of());
  expect(() => growBelow(bottom[0], 100)).toThrow("deep");
  bottom.push(Holder.of());
  expect(growBelow(bottom.pop(), 100).length).toBe(0);
});

it("keeps a part's depth if its removal is refused", () => {
  const NeverEmptied = NewType(Array, { validate: (items) => items.length > 0 || "is empty" });
  const bottom = growBelow(Holder.of(), 200);
  bottom.push(NeverEmptied.of(Holder.of()));
  expect(() => bottom[0].pop()).toThrow("is empty");
  expect(() => growBelow(bottom[0][0], 100)).toThrow("deep");
});
