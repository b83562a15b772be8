// A program can hold two installed copies of this library. Their types work together because they keep their state
// in one place. The number in the key goes up when the copies' internals stop fitting each other.
const KEY = Symbol.for("newtyped.1");

/** `value`, unless another copy has registered something under that name already. */
export function sharedState<T>(name: string, value: T): T {
  const registry: Record<string, T> = Reflect.get(globalThis, KEY) ?? {};
  Reflect.defineProperty(globalThis, KEY, { value: registry });
  registry[name] ??= value;
  return registry[name];
}
