// Sorts what a value may be into the groups that the rules ask about.
import type { Type, TypeChecker } from "typescript";
import { ts } from "../peers.js";
import { alternativesOf, type BoxKind, isBoxKind, isInterned, kindOf } from "./traits.js";

/** A String, Number or BigInt instance. */
export interface Box {
  readonly type: Type;
  readonly kind: BoxKind;
  readonly interned: boolean;
}

/** Any primitive but `null` and `undefined`. It may have a brand. */
export interface Primitive {
  readonly type: Type;
  readonly kind: BoxKind | "boolean" | "symbol";
  readonly literal: boolean;
}

export interface Possibilities {
  readonly boxes: Box[];
  readonly primitives: Primitive[];
  /** Other objects, `any` and `unknown`. */
  readonly others: Type[];
  mayBeNull: boolean;
  mayBeUndefined: boolean;
}

const { TypeFlags } = ts;
const PRIMITIVE_FLAGS = [
  ["string", TypeFlags.StringLike],
  ["number", TypeFlags.NumberLike],
  ["bigint", TypeFlags.BigIntLike],
  ["boolean", TypeFlags.BooleanLike],
  ["symbol", TypeFlags.ESSymbolLike],
] as const;

function asPrimitive(type: Type): Primitive | undefined {
  const flags = (type.isIntersection() ? type.types : [type]).reduce((all, part) => all | part.flags, 0);
  const kind = PRIMITIVE_FLAGS.find(([, wanted]) => flags & wanted)?.[0];
  return kind && { type, kind, literal: (flags & TypeFlags.Literal) !== 0 };
}

function sortAlternatives(checker: TypeChecker, whole: Type): Possibilities {
  const found: Possibilities = { boxes: [], primitives: [], others: [], mayBeNull: false, mayBeUndefined: false };
  for (const type of alternativesOf(checker, whole)) {
    const primitive = asPrimitive(type);
    const kind = primitive ? undefined : kindOf(checker, type);
    if (primitive) found.primitives.push(primitive);
    else if (isBoxKind(kind)) found.boxes.push({ type, kind, interned: isInterned(checker, type) });
    else if (type.flags & TypeFlags.Null) found.mayBeNull = true;
    else if (type.flags & (TypeFlags.Undefined | TypeFlags.Void)) found.mayBeUndefined = true;
    else found.others.push(type);
  }
  return found;
}

const cache = new WeakMap<Type, Possibilities>();

export function possibilitiesOf(checker: TypeChecker, type: Type): Possibilities {
  const found = cache.get(type) ?? sortAlternatives(checker, type);
  cache.set(type, found);
  return found;
}

export function mayBeNullish({ mayBeNull, mayBeUndefined }: Possibilities): boolean {
  return mayBeNull || mayBeUndefined;
}

/** Whether `?.value` can be read. */
export function isBoxOrNullish({ boxes, primitives, others }: Possibilities): boolean {
  return boxes.length > 0 && primitives.length === 0 && others.length === 0;
}

/** Whether `.value` can be read. */
export function isAlwaysBox(value: Possibilities): boolean {
  return isBoxOrNullish(value) && !mayBeNullish(value);
}

/** Whether the compiler knows nothing of a value. */
export function isOpaque(type: Type): boolean {
  return (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) !== 0;
}

/** The name of a box's class, for a message. */
export function nameOf(checker: TypeChecker, { type, kind }: Box): string {
  const name = checker.typeToString(type);
  // A type that no class extends has no name but its whole definition.
  return /^[\w$.]+$/.test(name) ? name : `This ${kind} newtype`;
}
