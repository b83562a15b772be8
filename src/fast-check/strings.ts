// Text for a format, for a pattern, or of any kind, within the stated lengths.
import * as fc from "fast-check";
import { boundsToReach, type Constraints, type Lengths, lengthsOf, statedTexts } from "./constraints.js";
import { dateTimes } from "./dates.js";
import { matching } from "./patterns.js";
import { anyOf, constants, type Source, weighted } from "./recipe.js";
import { shrunkBy } from "./shrunk-by.js";

/** How far a long text goes beyond `minLength`: far enough for a hash or a password whose length only `validate` knows. */
const LONG = 64;

export function urls(): fc.Arbitrary<string> {
  return fc.oneof(
    { withCrossShrink: true },
    fc.webUrl(),
    fc.webUrl({ withQueryParameters: true, withFragments: true }),
  );
}

/** `emailAddress` uses all that the RFC allows, and many rules take only letters and digits. */
function emails(): Source<string> {
  return anyOf([matching("^[a-z0-9]+@[a-z]+\\.[a-z]{2,6}$"), fc.emailAddress()]);
}

const FORMATS = /* @__PURE__ */ new Map<string, () => Source<string>>([
  ["email", emails],
  ["uri", urls],
  ["uri-reference", urls],
  ["url", urls],
  ["hostname", fc.domain],
  ["uuid", fc.uuid],
  ["ulid", fc.ulid],
  ["ipv4", fc.ipV4],
  ["ipv6", fc.ipV6],
  ["byte", fc.base64String],
  ["base64", fc.base64String],
  ["date-time", dateTimes],
  ["date", () => dateTimes()?.map((text) => text.slice(0, 10))],
  ["time", () => dateTimes()?.map((text) => text.slice(11))],
]);

/** Text of several alphabets, so that a rule that wants only digits, capitals or words finds some. */
function anyText(lengths: Lengths): Source<string> {
  const range = { minLength: lengths.min, ...(lengths.max < Infinity && { maxLength: lengths.max }) };
  const ascii = fc.string(range);
  const madeOf = (characters: string): fc.Arbitrary<string> =>
    fc.string({ ...range, unit: fc.constantFrom(...characters) });
  const text = weighted(
    [4, ascii],
    [2, madeOf("abcdefghijklmnopqrstuvwxyz    ")],
    [1, madeOf("ABCDEFGHIJKLMNOPQRSTUVWXYZ")],
    [1, madeOf("0123456789")],
    [1, fc.string({ ...range, unit: "binary-ascii" })],
    [1, fc.string({ ...range, unit: "grapheme-composite" })],
    [1, fc.string({ ...range, maxLength: Math.min(lengths.max, lengths.min + LONG), size: "max" })],
    [1, anyOf(boundsToReach(lengths).map((length) => fc.string({ minLength: length, maxLength: length })))],
  );
  return shrunkBy(text, fc.oneof(ascii, fc.string({ ...range, unit: "binary" })));
}

/** Repeats the character at one place, or leaves out those that follow it, until the text has the length. */
function resized(text: string, place: number, length: number): string {
  const characters = [...text];
  const at = place % (Math.min(characters.length, length) + 1);
  const missing = length - characters.length;
  const filler = (characters[at] ?? characters.at(-1) ?? "").repeat(Math.max(missing, 0));
  characters.splice(at, Math.max(-missing, 0), filler);
  return characters.join("");
}

/** The generators for patterns and formats take no lengths. The rule refuses a text that resizing has spoilt. */
function within(texts: Source<string>, lengths: Lengths): Source<string> {
  const { min, max } = lengths;
  const bounds = constants(boundsToReach(lengths).filter((length) => length > 0));
  if (!texts || !bounds) return texts;
  return fc
    .tuple(texts, fc.nat(LONG), fc.option(bounds, { freq: 2 }))
    .map(([text, place, bound]) => resized(text, place, bound ?? Math.min(Math.max([...text].length, min), max)));
}

/** Text for the stated patterns and formats, or undefined if there is none that fast-check can serve. */
export function shapedStrings(all: Constraints): Source<string> {
  const formats = statedTexts(all, "format").map((format) => FORMATS.get(format)?.());
  return within(anyOf([...formats, ...statedTexts(all, "pattern").map(matching)]), lengthsOf(all, "Length"));
}

export function strings(all: Constraints): Source<string> {
  const lengths = lengthsOf(all, "Length");
  return lengths.min > lengths.max ? undefined : (shapedStrings(all) ?? anyText(lengths));
}
