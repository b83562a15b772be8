// A function that returns a new value in place of editing is refused, but only if it has edited nothing.
import { record, update } from "newtyped";
import { expect, it } from "vitest";
import * as z from "zod";

const Meeting = record({ title: String, at: Date, notes: z.array(z.string()) });
const meeting = new Meeting({ title: "a", at: new Date(0), notes: [] });

it("refuses a returned value if the dates and the plain data in the draft were only read", () => {
  const edit = (draft) => ({ ...draft, title: `${draft.at.getTime()} ${draft.notes.length}` });
  expect(() => update(meeting, edit)).toThrow("returned a new value and left the draft as it was");
});

it("takes an edit to a date or to plain data for an edit, and ignores what is returned", () => {
  const later = update(meeting, (draft) => draft.at.setTime(5) && { ...draft, title: "b" });
  expect([later.title, later.at.getTime()]).toEqual(["a", 5]);
  const noted = update(meeting, (draft) => draft.notes.push("x") && { ...draft, title: "b" });
  expect([noted.title, [...noted.notes]]).toEqual(["a", ["x"]]);
});
