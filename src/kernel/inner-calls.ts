// Tells the calls that a base class makes on its own instance, such as `this.add(x)` inside `addAll`, from a user's
// calls. Only a user's calls are intercepted and have their results converted.
import type { Extra } from "./contract.js";
import type { Method } from "./properties.js";
import { sharedState } from "./shared-state.js";

/** The base code that is running, if any. */
const running: { receiver: unknown; args: Extra | undefined } = sharedState("running", {
  receiver: undefined,
  args: undefined,
});

/** Whether base code is running that was handed this instance, as its receiver or as an argument. */
export function isInner(self: unknown): boolean {
  return running.args !== undefined && (self === running.receiver || running.args.includes(self));
}

/** Runs base code, during which calls on `self` and on `args` are inner steps. */
export function runInner(fn: Method, self: unknown, args: Extra): unknown {
  const { receiver: outerReceiver, args: outerArgs } = running;
  running.receiver = self;
  running.args = args;
  try {
    return Reflect.apply(fn, self, args);
  } finally {
    running.receiver = outerReceiver;
    running.args = outerArgs;
  }
}
