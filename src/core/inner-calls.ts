// Tells a base's inner steps from its users' calls. Only the latter are converted and intercepted.
import type { Extra, Method } from "./contract.js";

let receiver: unknown;
let given: Extra | undefined;

/** Whether base code is running that was handed this instance, as its receiver or as an argument. */
export function isInner(self: unknown): boolean {
  return given !== undefined && (self === receiver || given.includes(self));
}

/** Runs base code, during which calls on `self` and on `args` are inner steps. */
export function runInner(fn: Method, self: unknown, args: Extra): unknown {
  const outerReceiver = receiver;
  const outerGiven = given;
  receiver = self;
  given = args;
  try {
    return Reflect.apply(fn, self, args);
  } finally {
    receiver = outerReceiver;
    given = outerGiven;
  }
}

/** Runs `act` with the owner's `busy` flag set as given, and then puts the flag back. */
export function whileBusy<R>(owner: { busy?: boolean }, act: () => R, busy = true): R {
  const before = owner.busy;
  owner.busy = busy;
  try {
    return act();
  } finally {
    owner.busy = before;
  }
}
