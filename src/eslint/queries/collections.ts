// Tells the standard library's arrays, sets and maps from newtype containers and from look-alikes.
import type { Type } from "typescript";
import type { TypedFile } from "../create-rule.js";
import { ts } from "../peers.js";
import { alternativesOf, kindOf } from "./traits.js";

const ARRAYS = ["Array", "ReadonlyArray"];
const KEYED = ["Set", "ReadonlySet", "Map", "ReadonlyMap"];

/** Whether a type has `method` from one of these interfaces of the standard library, and has not overridden it. */
function inherits({ checker, program }: TypedFile, type: Type, method: string, owners: string[]): boolean {
  const declaration = checker.getPropertyOfType(type, method)?.declarations?.[0];
  return (
    declaration !== undefined &&
    ts.isInterfaceDeclaration(declaration.parent) &&
    owners.includes(declaration.parent.name.text) &&
    program.isSourceFileDefaultLibrary(declaration.getSourceFile())
  );
}

function isPlain(file: TypedFile, type: Type, method: string, owners: string[]): boolean {
  return inherits(file, type, method, owners) && kindOf(file.checker, type) === undefined;
}

/** The element types of the plain arrays that a value may be. */
export function plainArrayItems(file: TypedFile, type: Type, method: string): Type[] {
  return alternativesOf(file.checker, type)
    .filter((array) => isPlain(file, array, method, ARRAYS))
    .flatMap((array) => array.getNumberIndexType() ?? []);
}

/** The element types of the arrays that a value may be, plain or newtype. */
export function arrayItems(file: TypedFile, type: Type, method: string): Type[] {
  const isOverridden = (array: Type): boolean => {
    const owner = file.checker.getPropertyOfType(array, method)?.declarations?.[0]?.parent;
    return owner !== undefined && ts.isClassLike(owner) && !owner.getSourceFile().isDeclarationFile;
  };
  return alternativesOf(file.checker, type)
    .filter(
      (array) =>
        inherits(file, array, method, ARRAYS) || (kindOf(file.checker, array) === "array" && !isOverridden(array)),
    )
    .flatMap((array) => array.getNumberIndexType() ?? []);
}

/** The key types of the plain sets and maps that a value may be. */
export function plainKeys(file: TypedFile, type: Type, method = "has"): Type[] {
  const { checker } = file;
  return alternativesOf(checker, type)
    .filter((keyed) => isPlain(file, keyed, method, KEYED))
    .flatMap((keyed) => {
      const member = checker.getPropertyOfType(keyed, method);
      const key = member && checker.getTypeOfSymbol(member).getCallSignatures()[0]?.parameters[0];
      return key ? [checker.getTypeOfSymbol(key)] : [];
    });
}
