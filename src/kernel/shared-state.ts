// A program can hold two installed copies of this library. Copies of one version work together because they keep
// their state in one place. See other-versions.ts for copies of two versions.

/** Goes up with each release whose internals do not fit the last one's. So does the number in identity.ts's keys. */
const VERSION = 3;

function stateIn<T>(version: number, name: string, value: T): T {
  const key = Symbol.for(`newtyped.${version}`);
  const registry: Record<string, T> = Reflect.get(globalThis, key) ?? {};
  Reflect.defineProperty(globalThis, key, { value: registry });
  registry[name] ??= value;
  return registry[name];
}

/** `value`, unless another copy of this version has registered something under that name already. */
export function sharedState<T>(name: string, value: T): T {
  return stateIn(VERSION, name, value);
}

/** The same among all versions. What is kept under such a name can never change its form. */
export function sharedByAllVersions<T>(name: string, value: T): T {
  return stateIn(1, name, value);
}

/** The name under which a class has its type. See `typeByName`, in identity.ts. */
export const TYPE_BY_NAME = `~newtyped.${VERSION}`;
