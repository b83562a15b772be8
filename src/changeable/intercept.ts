import type { Type } from "../kernel/contract.js";
import { dispatch, type Hook, hooks } from "../kernel/dispatch.js";
import { INSPECT } from "../kernel/identity.js";
import { define, methodsOf } from "../kernel/properties.js";
import { isNewTypeClass, typeOfClass } from "../kernel/registry.js";
import { sharedState } from "../kernel/shared-state.js";
import type { Interceptor } from "../types/call.js";
import type { AnyInstance } from "../types/instance.js";

/** For each root prototype that is being watched, what puts its own methods back. */
const watched = sharedState("watched", new Map<object, () => void>());

/** Swaps a base's methods for ones that dispatch. Swapping, not asking on each call, is what makes it free unused. */
function watch({ root, base }: Type): () => void {
  const own: PropertyKey[] = Reflect.ownKeys(root);
  // These are the runtime's calls, and `equals` and the like are no base methods.
  const unreported: PropertyKey[] = [Symbol.iterator, Symbol.toPrimitive, INSPECT];
  const methods = methodsOf(root).filter(
    ([key]) => (key in base.native.prototype || key in base.methods) && !unreported.includes(key),
  );
  for (const [key, method] of methods) {
    define(root, key, function (this: object, ...args: unknown[]) {
      return dispatch(this, String(key), args, method);
    });
  }
  return () => {
    for (const [key, method] of methods) {
      if (own.includes(key)) define(root, key, method);
      else delete root[key];
    }
  };
}

/**
 * Wraps every base method call and guarded write on a type and its subtypes. Returns a function that removes the
 * interceptor. Calls that the interceptor makes itself are not passed to it again.
 *
 * @example
 * const stop = intercept(Scores, (call, next) => {
 *   console.log(call.method, call.args);
 *   return next();
 * });
 * stop();
 */
export function intercept<T extends AnyInstance>(
  type: { readonly prototype: T },
  interceptor: Interceptor<T>,
): () => void {
  if (!isNewTypeClass(type) || typeof interceptor !== "function") {
    throw new TypeError("intercept() takes a newtype class and a function");
  }
  const info = typeOfClass(type);
  if (!watched.has(info.root)) watched.set(info.root, watch(info));
  // `dispatch` passes it instances of `type` only.
  return remover({ class: type, interceptor: interceptor as Interceptor<object> }, info.root);
}

/** Apart from `intercept`, so that a remover which is kept after use holds neither the interceptor nor its class. */
function remover(hook: Hook | undefined, root: object): () => void {
  if (hook) hooks.add(hook);
  return () => {
    if (hook) hooks.delete(hook);
    hook = undefined;
    if ([...hooks].some((other) => typeOfClass(other.class).root === root)) return;
    watched.get(root)?.();
    watched.delete(root);
  };
}
