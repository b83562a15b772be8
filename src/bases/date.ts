import { attach, rewrite } from "../change/change.js";
import type { Base, Class, Guard } from "../core/contract.js";
import { guardOf } from "../core/identity.js";
import { wrapMethods } from "../core/properties.js";
import { Refusal, refuse } from "../core/refusal.js";

// Six-digit years are what `toISOString` writes beyond 9999, and Postgres writes seconds in some old offsets.
const DATE_TEXT =
  /^((?:[+-]\d\d)?\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(Z|([+-])(\d\d)(?::?([0-5]\d)(?::([0-5]\d))?)?)?)?$/i;

/** Epoch milliseconds. `Date.parse` alone would guess at other forms, and roll 30 February over into March. */
function readText(text: string): number | Refusal {
  const [, day, time, seconds = ":00", fraction = "", zone, sign, ...offset] = DATE_TEXT.exec(text) ?? [];
  if (!day) {
    return refuse(
      /^\d\d?[/.-]\d\d?[/.-]\d/.test(text)
        ? "is ambiguous: the day or the month could come first; write YYYY-MM-DD"
        : "must be an ISO date (YYYY-MM-DD), or a date and time with an offset",
    );
  }
  if (time && !zone) return refuse("has a time but no offset; add Z or ±HH:MM");
  const midnight = new Date(`${day}T00:00:00Z`);
  if (midnight.getUTCDate() !== +day.slice(-2)) return refuse("names a day that does not exist");
  const clock = Date.parse(`1970-01-01T${time ?? "00:00"}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}Z`);
  const [hours = 0, minutes = 0, rest = 0] = offset.map((part) => +(part ?? 0));
  if (!(clock < 86_400_000) || hours > 23) return refuse("names a time or an offset that does not exist");
  return +midnight + clock + (sign === "-" ? 1000 : -1000) * (hours * 3600 + minutes * 60 + rest);
}

export function dateBase(): Base<Date> {
  const { getTime, setTime } = Date.prototype;
  const methods = wrapMethods(Date.prototype, (native, name) =>
    name.startsWith("set")
      ? function (this: object, ...args: unknown[]) {
          rewrite(guardOf<Guard>(this), name, (draft) => native.apply(draft, args));
          return getTime.call(this);
        }
      : undefined,
  );
  return {
    // DateConstructor's overloads do not fit a Class.
    native: Date as unknown as Class,
    options: ["frozen"],
    keeps: [],
    methods,
    is: (input) => input instanceof Date,
    accept(input, { arity, levels }, extra) {
      const takesExtras = (): boolean =>
        arity > 1 ||
        levels.some(({ normalize, validate }) => [normalize, validate].some((rule) => (rule?.length ?? 0) > 1));
      // `new x.constructor(2030, 0, 1)`, from a library, would give 2030 milliseconds after the epoch.
      if (typeof input === "number" && typeof extra[0] === "number" && !takesExtras()) {
        return refuse("takes one value, not a year, a month and a day");
      }
      const time = typeof input === "string" ? readText(input) : input instanceof Date ? getTime.call(input) : input;
      if (time instanceof Refusal) return time;
      if (typeof time !== "number") return refuse("must be a Date, epoch milliseconds or ISO text");
      const date = new Date(time);
      return Number.isNaN(+date) ? refuse("must be a valid date") : date;
    },
    encode: (value) => value.toISOString(),
    jsonSchema: () => ({ type: "string", format: "date-time" }),
    make: (value, type, extra) => attach(Reflect.construct(Date, [+value], type.class), type, extra),
    plain: (self) => new Date(getTime.call(self)),
    write({ storage }, value) {
      setTime.call(storage, +value);
    },
  };
}
