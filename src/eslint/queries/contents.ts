// Searches data for the boxes inside it.
import type { Type, TypeReference } from "typescript";
import type { TypedFile } from "../create-rule.js";
import { ts } from "../peers.js";
import { type Box, possibilitiesOf } from "./possibilities.js";
import { kindOf, plainTypeOf } from "./traits.js";

/** The types one level inside an object. */
export type Contents = (file: TypedFile, type: Type) => readonly Type[];

/** A generic type can grow without end, so the search stops here. */
const MAX_DEPTH = 8;

const COLLECTIONS = ["Set", "ReadonlySet", "Map", "ReadonlyMap", "Iterable"];

/** What iteration gives. */
export const items: Contents = ({ checker }, type) => {
  if (kindOf(checker, type)) return [plainTypeOf(checker, type) ?? []].flat();
  if (checker.isArrayLikeType(type)) return [type.getNumberIndexType() ?? []].flat();
  // The cast: each of these interfaces is generic, so a use of it is a reference.
  return COLLECTIONS.includes(type.getSymbol()?.name ?? "") ? checker.getTypeArguments(type as TypeReference) : [];
};

/** What `unwrap` looks into: the items, and the fields of plain objects. */
export const itemsAndFields: Contents = (file, type) => {
  const { checker, program } = file;
  const listed = items(file, type);
  if (listed.length > 0) return listed;
  const symbol = type.getSymbol();
  if (symbol && symbol.flags & ts.SymbolFlags.Class) return [];
  const declaration = symbol && symbol.flags & ts.SymbolFlags.Interface ? symbol.declarations?.[0] : undefined;
  if (declaration && program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return [];
  if (type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0) return [];
  return [
    ...type.getProperties().map((property) => checker.getTypeOfSymbol(property)),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
};

/** The items that are boxes themselves. */
export const directItems: Contents = (file, type) =>
  kindOf(file.checker, type)
    ? items(file, type)
    : items(file, type).flatMap((item) => possibilitiesOf(file.checker, item).boxes.map((box) => box.type));

export const nothing: Contents = () => [];

/** The boxes that a value may be or hold, outermost first. */
export function* boxesIn(file: TypedFile, type: Type, contents: Contents): Generator<Box, undefined> {
  const seen = new Set<Type>();
  let level: readonly Type[] = [type];
  for (let depth = 0; depth <= MAX_DEPTH && level.length > 0; depth++) {
    const objects: Type[] = [];
    for (const candidate of level) {
      const { boxes, others } = possibilitiesOf(file.checker, candidate);
      yield* boxes;
      for (const object of others) {
        if (!seen.has(object)) objects.push(object);
        seen.add(object);
      }
    }
    level = objects.flatMap((object) => contents(file, object));
  }
}

export function holdsBox(file: TypedFile, type: Type, contents: Contents): boolean {
  return !boxesIn(file, type, contents).next().done;
}
