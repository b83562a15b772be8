// Passes a call through the interceptors that `intercept` has put in place.

import type { Interceptor } from "../types/call.js";
import type { Class, Extra } from "./contract.js";
import { isInner } from "./inner-calls.js";
import { sharedState } from "./shared-state.js";

export interface Hook {
  readonly class: Class;
  readonly interceptor: Interceptor<object>;
  /** While its own code runs, so that it can read its target without catching itself. */
  muted?: boolean;
}

/** Oldest first, which is outermost. */
export const hooks: Set<Hook> = sharedState("hooks", new Set());

function withMuted(hook: Hook, muted: boolean, act: () => unknown): unknown {
  const before = hook.muted;
  hook.muted = muted;
  try {
    return act();
  } finally {
    hook.muted = before;
  }
}

export function dispatch(target: object, method: string, args: Extra, run: (...args: never[]) => unknown): unknown {
  if (!hooks.size || isInner(target)) return Reflect.apply(run, target, args);
  const matching = [...hooks].filter((hook) => target instanceof hook.class && !hook.muted);
  const proceed = (at: number, current: Extra): unknown => {
    const hook = matching[at];
    if (!hook) return Reflect.apply(run, target, current);
    const next = (replaced = current): unknown => withMuted(hook, false, () => proceed(at + 1, replaced));
    return withMuted(hook, true, () => hook.interceptor({ target, method, args: current }, next));
  };
  return proceed(0, args);
}
