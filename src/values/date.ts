import { isDate } from "../data/kinds.js";
import { RealDate, timeOf } from "../data/real-date.js";
import type { Class, Extra, LeafBase, Type } from "../kernel/contract.js";
import { requireGuard } from "../kernel/identity.js";
import { wrapMethods } from "../kernel/properties.js";
import { Refusal, refuse } from "../kernel/refusal.js";
import { modelKeeper } from "../parts/model-keeper.js";
import { readDate } from "./date-text.js";
import { editLeaf, finishLeaf, leafBase } from "./leaf.js";

function takesExtras({ arity, levels }: Type<Date>): boolean {
  return (
    arity > 1 || levels.some(({ normalize, validate }) => [normalize, validate].some((rule) => (rule?.length ?? 0) > 1))
  );
}

function accept(input: unknown, type: Type<Date>, extra: Extra): Date | Refusal {
  // `new x.constructor(2030, 0, 1)`, from a library, would give 2030 milliseconds after the epoch.
  if (typeof input === "number" && typeof extra[0] === "number" && !takesExtras(type)) {
    return refuse("type", "takes one value, not a year, a month and a day", "date");
  }
  const time = typeof input === "string" ? readDate(input) : isDate(input) ? timeOf(input) : input;
  if (time instanceof Refusal) return time;
  if (typeof time !== "number") return refuse("type", "must be a Date, epoch milliseconds or ISO text", "date");
  const date = new RealDate(time);
  return Number.isNaN(+date) ? refuse("range", "must be a valid date", "date") : date;
}

export function dateBase(): LeafBase<Date> {
  const methods = wrapMethods(RealDate.prototype, (native, name) =>
    name.startsWith("set")
      ? function (this: object, ...args: unknown[]) {
          editLeaf(requireGuard(this, name), name, (draft) => native.apply(draft, args));
          return timeOf(this);
        }
      : undefined,
  );
  return {
    ...leafBase(modelKeeper),
    // DateConstructor's overloads do not fit a Class.
    native: RealDate as unknown as Class,
    keeps: [],
    methods,
    is: isDate,
    accept,
    make: (value, type, extra, context) =>
      finishLeaf(Reflect.construct(RealDate, [+value], type.class), type, extra, context),
    plain: (self) => new RealDate(timeOf(self)),
    encode: (value) => value.toISOString(),
    toBSON: (value) => value,
    jsonSchema: () => ({ type: "string", format: "date-time" }),
    write({ storage }, value) {
      RealDate.prototype.setTime.call(storage, +value);
    },
  };
}
