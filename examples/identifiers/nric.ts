// A Singapore NRIC, also as a Zod field.
import { NewType } from "newtyped";
import { toZod } from "newtyped/zod";
import * as z from "zod";
import { show } from "../show.js";

const WEIGHTS = [2, 7, 6, 5, 4, 3, 2];
const SERIES = new Map([
  ["S", { offset: 0, letters: "JZIHGFEDCBA" }],
  ["T", { offset: 4, letters: "JZIHGFEDCBA" }],
  ["F", { offset: 0, letters: "XWUTRQPNMLK" }],
  ["G", { offset: 4, letters: "XWUTRQPNMLK" }],
  ["M", { offset: 3, letters: "XWUTRQPNJLK" }],
]);

class Nric extends NewType(String, {
  name: "Nric",
  validate(text) {
    const series = SERIES.get(text.charAt(0));
    if (!series) return "must start with S, T, F, G or M";
    if (!/^.\d{7}.$/.test(text)) return "must have seven digits between its two letters";
    const sum = WEIGHTS.reduce((total, weight, at) => total + weight * Number(text[at + 1]), series.offset);
    return text[8] === series.letters[sum % 11] || "has the wrong check letter";
  },
  jsonSchema: { pattern: "^[STFGM]\\d{7}[A-Z]$" },
}) {}

show(() => ["S1234567D", "F5611427X", "M5398242L"].every((text) => Nric.safeParse(text).success)); // => true
show(() => new Nric("A12X4567A")); // => ValidationError: new Nric(): must start with S, T, F, G or M
show(() => new Nric("S12X4567A")); // => ValidationError: new Nric(): must have seven digits between its two letters
show(() => new Nric("S1234567A")); // => ValidationError: new Nric(): has the wrong check letter

const Resident = z.object({ nric: toZod(Nric) });
show(() => Resident.parse({ nric: "S1234567D" })); // => { nric: Nric('S1234567D') }
show(() => Resident.safeParse({ nric: "S1234567A" }).error?.issues[0]?.path); // => [ 'nric' ]
