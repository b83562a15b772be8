// When comparing by identity gives another answer than comparing by value.
import type { TypeChecker } from "typescript";
import type { Box, Possibilities, Primitive } from "./possibilities.js";

/** A box that may be taken for different from an equal box, or from an equal primitive. */
export interface Mismatch {
  readonly box: Box;
  readonly against: "instance" | "primitive";
}

/** Whether comparing with a primitive is there to tell a union's members apart, as in `limit === "none"`. */
function picksMember(checker: TypeChecker, union: Possibilities, compared: Primitive): boolean {
  const members = union.primitives.filter((member) => checker.isTypeAssignableTo(compared.type, member.type));
  if (members.some((member) => member.literal)) return true;
  return union.primitives.length > 0 && !union.boxes.some((box) => box.kind === compared.kind);
}

function againstPrimitive(checker: TypeChecker, side: Possibilities, other: Possibilities): Mismatch | undefined {
  const [first] = side.boxes;
  const compared = first && other.primitives.find((primitive) => !picksMember(checker, side, primitive));
  if (!compared) return undefined;
  return { box: side.boxes.find(({ kind }) => kind === compared.kind) ?? first, against: "primitive" };
}

export function findMismatch(checker: TypeChecker, left: Possibilities, right: Possibilities): Mismatch | undefined {
  if (left.boxes.length > 0 && right.boxes.length > 0) {
    const box = [...left.boxes, ...right.boxes].find(({ interned }) => !interned);
    if (box) return { box, against: "instance" };
  }
  return againstPrimitive(checker, left, right) ?? againstPrimitive(checker, right, left);
}
