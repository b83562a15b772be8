// Text for a format, for a pattern, or of any kind, within the stated lengths.
import * as fc from "fast-check";
import { boundsToReach, type Constraints, type Lengths, lengthsOf, statedTexts } from "./constraints.js";
import { FORMATS } from "./formats.js";
import { matching, toRegExp } from "./patterns.js";
import { anyOf, constants, type Source, weighted } from "./recipe.js";
import { shrunkBy } from "./shrunk-by.js";

/** How far a long text goes beyond `minLength`: far enough for a hash or a password whose length only `validate` knows. */
const LONG = 64;

/** How many texts are drawn to see whether a source has any that fit: at first, then, and from all sources at last. */
const FIRST_DRAWS = 10;
const DRAWS = 200;
const MOST_DRAWS = 3_000;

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

/** The generators for patterns and formats take no lengths. Resizing may spoil a text, so the result needs a filter. */
function within(texts: Source<string>, lengths: Lengths): Source<string> {
  const { min, max } = lengths;
  const bounds = constants(boundsToReach(lengths).filter((length) => length > 0));
  if (!texts || !bounds) return texts;
  return fc
    .tuple(texts, fc.nat(LONG), fc.option(bounds, { freq: 2 }))
    .map(([text, place, bound]) => resized(text, place, bound ?? Math.min(Math.max([...text].length, min), max)));
}

/** The texts that fit. Undefined if none of `draws` does, as fast-check's `filter` might then try for ever. */
function fitting(texts: Source<string>, fits: (text: string) => boolean, draws: number): Source<string> {
  const hasSome = (numRuns: number): boolean =>
    !!texts && fc.sample(texts, { seed: 0, numRuns, path: "", examples: [] }).some(fits);
  return hasSome(FIRST_DRAWS) || hasSome(draws) ? texts?.filter(fits) : undefined;
}

/** Text that fits all the stated patterns and formats. Undefined if none is stated, or no such text is found. */
export function shapedStrings(all: Constraints): Source<string> {
  const lengths = lengthsOf(all, "Length");
  const formats = statedTexts(all, "format").flatMap((name) => FORMATS.get(name) ?? []);
  const patterns = statedTexts(all, "pattern");
  const expressions = patterns.flatMap((pattern) => toRegExp(pattern) ?? []);
  const hasLength = (text: string): boolean => [...text].length >= lengths.min && [...text].length <= lengths.max;
  const matches = (text: string): boolean => hasLength(text) && expressions.every((one) => one.test(text));
  const fits = (text: string): boolean => matches(text) && formats.every(({ form }) => form.test(text));
  const ofFormats = within(anyOf(formats.map(({ generate }) => generate())), lengths);
  const ofPatterns = within(anyOf(patterns.map(matching)), lengths);
  // A format's own generator is the more even: of Zod's pattern for a UUID, two branches in three are constants.
  const fitted = weighted([30, fitting(ofFormats, fits, DRAWS)], [1, fitting(ofPatterns, fits, DRAWS)]);
  if (fitted || !(formats.length || patterns.length)) return fitted;
  const anySource = anyOf([ofFormats, ofPatterns ?? (patterns.length ? anyText(lengths) : undefined)]);
  // A library may mean more by a format than its standard does, and its pattern then says what.
  return (
    fitting(anySource, fits, MOST_DRAWS) ?? (patterns.length ? fitting(anySource, matches, MOST_DRAWS) : undefined)
  );
}

export function strings(all: Constraints): Source<string> {
  const lengths = lengthsOf(all, "Length");
  if (lengths.min > lengths.max) return undefined;
  const isShaped = statedTexts(all, "pattern").length || statedTexts(all, "format").some((name) => FORMATS.has(name));
  return isShaped ? shapedStrings(all) : anyText(lengths);
}
