import { fromForm, integer, issuesByField, list, optional, record } from "newtyped/models";
import { expect, it } from "vitest";

const Line = record({ itemName: optional(String), qty: optional(integer({ minimum: 1 })) }, { aliases: "snake_case" });
const FORM = "lines[2].item_name=&lines[5].item_name=tea&lines[5].qty=1&lines[9].item_name=jam&lines[9].qty=0";
const pathsWith = (normalize) =>
  Object.keys(
    issuesByField(fromForm(record({ lines: list(Line, { normalize }) })).safeParse(new URLSearchParams(FORM)).issues),
  );

it("puts an issue beside its input, although the list's normalize has dropped, moved or rewritten items", () => {
  expect(pathsWith((all) => all.filter((line) => line.itemName))).toEqual(["lines.9.qty"]);
  expect(pathsWith((all) => all.sort((a, b) => (a.qty ?? 9) - (b.qty ?? 9)))).toEqual(["lines.9.qty"]);
  expect(pathsWith((all) => all.map((line) => ({ ...line })))).toEqual(["lines.9.qty"]);
});

it("puts it on the list where nothing tells which input it was", () => {
  expect(pathsWith((all) => all.slice(1).map((line) => ({ ...line })))).toEqual(["lines"]);
});
