// Converting a value has side effects, such as a new holder becoming the owner of its parts. They are taken back when a
// member of `oneOf` refuses, and applied again when the next member reuses what was converted.
import { NewType, oneOf, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal } from "../support/fixtures.js";
import { Basket, Line, lines, quantities, total } from "./fixtures.js";

describe("after a member of oneOf has refused", () => {
  it("a holder that a nested oneOf made for it, and that the next member reuses, keeps its rule", () => {
    let checks = 0;
    const Counted = NewType(Basket, { name: "Counted", validate: () => ++checks > 0 });
    const contents = oneOf(Counted, String);
    const Numbered = NewType(Object, { name: "Numbered", fields: { contents, label: Number } });
    const Named = NewType(Object, { name: "Named", fields: { contents, label: String } });

    const parcel = oneOf(Numbered, Named).parse({ contents: lines(1, 2), label: "gift" });

    expect(parcel).toBeInstanceOf(Named);
    // A single check shows that `Named` got the basket that was made for `Numbered`.
    expect(checks).toBe(1);
    const [line] = parcel.contents;
    expect(refusal(() => Object.assign(line, { qty: 9 })).message).toContain("is too large");
    line.qty = 8;
    expect(quantities(parcel.contents)).toEqual([8, 2]);
  });

  it("an accepted push does not undo a change that the member's rule made elsewhere", () => {
    const log = NewType(Array, { name: "Log", items: String, validate: (entries) => entries.length < 10 }).of();
    const Small = NewType(Array, {
      name: "Small",
      items: Line,
      validate(items) {
        log.push(`saw a total of ${total(items)}`);
        return total(items) <= 2;
      },
    });
    const shelf = NewType(Array, { items: oneOf(Small, Basket), validate: (items) => items.length < 10 }).of();

    shelf.push(lines(5));

    expect(shelf[0]).toBeInstanceOf(Basket);
    expect(unwrap(shelf)).toEqual([[{ qty: 5 }]]);
    expect(unwrap(log)).toEqual(["saw a total of 5"]);
  });
});
