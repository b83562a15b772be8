// Reads and writes properties without meeting a setter or a frozen prototype by accident.

/** Any object, with its properties open to reading and writing. */
export type Bag = Record<PropertyKey, unknown>;
export type Method = (this: unknown, ...args: unknown[]) => unknown;

export function isObject(value: unknown): value is Bag {
  return typeof value === "object" && value !== null;
}

/** For a value that is known to be an object. Any object's properties can be read and written, as `unknown`. */
export function asBag(value: unknown): Bag {
  return value as Bag;
}

/** True for object literals and null-prototype objects, of any realm. */
export function isPlainObject(value: unknown): value is Bag {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** `Object.hasOwn`, for the key of a `for…in` loop. V8 drops this form from such a loop, and not the other. */
export function isOwnKey(object: object, key: string): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: see above
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Stores data under any key. Plain assignment would run an inherited setter, such as `__proto__`. */
export function put(target: Bag, key: PropertyKey, value: unknown): void {
  if (key in target && !Object.hasOwn(target, key)) define(target, key, value, true);
  else target[key] = value;
}

/** Adds a property that enumeration and deep equality pass over, unless it is `enumerable`. */
export function define<T extends object>(target: T, key: PropertyKey, value: unknown, enumerable = false): T {
  return Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Copies methods and accessors, making them non-enumerable as a class body does. */
export function install(target: object, source: object): void {
  for (const key of Reflect.ownKeys(source)) {
    Object.defineProperty(target, key, { ...Object.getOwnPropertyDescriptor(source, key), enumerable: false });
  }
}

/** The object and its prototypes, nearest first, short of those that all objects and functions share. */
export function chainOf(start: object | null): object[] {
  return start && start !== Object.prototype && start !== Function.prototype
    ? [start, ...chainOf(Object.getPrototypeOf(start))]
    : [];
}

/** The properties of an object and its prototypes, but for `constructor`. */
export function propertiesOf(start: object): Map<PropertyKey, PropertyDescriptor> {
  const found = new Map<PropertyKey, PropertyDescriptor>();
  for (const owner of chainOf(start).reverse()) {
    for (const key of Reflect.ownKeys(owner)) {
      const descriptor = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      // Node's --frozen-intrinsics turns each built-in method into a getter that carries it.
      const { value } = Object(descriptor.get);
      found.set(key, value ? { value } : descriptor);
    }
  }
  found.delete("constructor");
  return found;
}

/** The methods of an object and its prototypes, by name. */
export function methodsOf(start: object): [PropertyKey, Method][] {
  return [...propertiesOf(start)].flatMap(([key, { value }]) => (typeof value === "function" ? [[key, value]] : []));
}

/** A method table: for each method of `prototype`, what `wrap` makes of it, if anything. */
export function wrapMethods(prototype: object, wrap: (native: Method, name: string) => object | undefined): Bag {
  const table: Bag = Object.create(null);
  for (const [key, native] of methodsOf(prototype)) {
    const wrapper = wrap(native, String(key));
    if (wrapper) table[key] = Object.defineProperty(wrapper, "name", { value: native.name });
  }
  return table;
}
