import { chainOf } from "../kernel/properties.js";

/** The runtime's own Date, also if fake timers have put a stand-in in its place before this was loaded. */
export const RealDate: DateConstructor = /* @__PURE__ */ findRealDate();

function findRealDate(): DateConstructor {
  // Each stand-in shares the real prototype, or inherits from it.
  return Object(chainOf(Date.prototype).pop()).constructor;
}

/** A date's epoch milliseconds, whatever its class overrides. */
export function timeOf(date: object): number {
  return RealDate.prototype.getTime.call(date);
}
