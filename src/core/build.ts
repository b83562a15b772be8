// The ways into a class's constructor: a user's `new`, and the library's own `build`.
import type { Extra, Type } from "./contract.js";
import { findType, guardOf, NO_EXTRA, plainOf, related, typeByName, typeOf } from "./identity.js";
import { isObject } from "./properties.js";
import { badDefinition, orThrow, Refusal } from "./refusal.js";
import { summarize, ValidationError } from "./validation-error.js";

/** Tells the root constructor that the value is checked. Only given to bare classes, so no user code sees it. */
const CHECKED = {};

/** What `build` tells the root constructor past users' constructors, and what it hears back. */
interface Order {
  readonly type: Type;
  readonly previous: object | undefined;
  /** Set when the root constructor broke off: a refusal, or the interned instance that exists already. */
  outcome?: object;
  thrown?: unknown;
}

let order: Order | undefined;
let reaper: FinalizationRegistry<() => void> | undefined;

/** `build`, for a quick type and no extras. Kept small, so that V8 inlines it together with the rules. */
export function buildQuickly(type: Type, input: unknown, operation: string, previous?: object): object {
  return instantiate(type, orThrow(type.check(input, type, NO_EXTRA, previous), type, operation));
}

/** An instance of a quick type, for a value that has passed its check. */
export function instantiate(type: Type, checked: unknown): object {
  return new type.class(checked, CHECKED);
}

/** The primitive to box, where a constructor's arguments need no more than the check; else undefined. */
export function shortCut(target: object, count: number, input: unknown, token: unknown): unknown {
  if (count === 1) return checkPrimitive(target, input);
  return count === 2 && token === CHECKED ? input : undefined;
}

function checkPrimitive(target: object, input: unknown): unknown {
  const type = typeByName(target);
  if (type.class !== target || order || type.pool || typeof input === "object") return undefined;
  return orThrow(type.check(input, type, NO_EXTRA), type, "new");
}

/** Makes an instance by the full procedure. Throws only what a user's constructor throws. */
export function build(type: Type, input: unknown, extra: Extra, previous?: object): object | Refusal {
  if (!type.bare) return buildThroughConstructors(type, input, extra, previous);
  // With no constructor in the way the check can come first, and a refusal costs no throw.
  const value = type.check(input, type, extra, previous);
  if (value instanceof Refusal) return value;
  if (!type.pool) return new type.class(value, CHECKED, extra);
  return type.pool.get(value)?.deref() ?? intern(type.pool, new type.class(value === 0 ? 0 : value, CHECKED, extra));
}

function buildThroughConstructors(type: Type, input: unknown, extra: Extra, previous?: object): object | Refusal {
  const outer = order;
  const own: Order = { type, previous };
  order = own;
  try {
    const instance = new type.class(input, ...extra);
    return type.pool ? intern(type.pool, instance) : instance;
  } catch (error) {
    if (own.outcome && error === own.thrown) return own.outcome;
    throw error;
  } finally {
    order = outer;
  }
}

function intern(pool: Map<unknown, WeakRef<object>>, instance: object): object {
  const value = plainOf(instance);
  pool.set(value, new WeakRef(instance));
  reaper ??= new FinalizationRegistry((sweep) => sweep());
  reaper.register(instance, sweeper(new WeakRef(pool), value));
  return instance;
}

/** Apart from `intern`, and weak, so that a waiting callback keeps neither the instance nor its class alive. */
function sweeper(weakPool: WeakRef<Map<unknown, WeakRef<object>>>, value: unknown): () => void {
  return () => {
    const pool = weakPool.deref();
    if (!pool?.get(value)?.deref()) pool?.delete(value);
  };
}

/** The body of every root constructor. */
export function construct(type: Type, input?: unknown, ...args: Extra): object {
  // `build` passes the extras right after its token.
  if (args[0] === CHECKED) return type.base.make(input, type, (args[1] ?? NO_EXTRA) as Extra);
  if (order?.type === type) return constructToOrder(order, input, args);
  if (type.pool) throw badDefinition(type.name, `it is interned; use ${type.name}.parse(value) instead of new`);
  if (isObject(input) && findType(input)) return constructFromInstance(type, input, args);
  return type.base.make(orThrow(type.check(input, type, args), type, "new"), type, args);
}

/** lodash and date-fns copy with `new x.constructor(x)`, which has to keep `x`'s extras. */
function constructFromInstance(type: Type, input: object, args: Extra): object {
  const source = typeOf(input);
  const plain = plainOf(input);
  const previous = source === type ? input : undefined;
  const extra = args.length ? args : ((previous && guardOf(previous)?.extra) ?? NO_EXTRA);
  const value = type.check(isObject(plain) || related(source, type) ? plain : input, type, extra, previous);
  return type.base.make(orThrow(value, type, "new"), type, extra);
}

function constructToOrder(own: Order, input: unknown, extra: Extra): object {
  const { type } = own;
  order = undefined;
  const value = type.check(plainOf(input), type, extra, own.previous);
  own.outcome = value instanceof Refusal ? value : type.pool?.get(value)?.deref();
  if (!own.outcome) return type.base.make(value, type, extra);
  // Only a throw stops the users' constructors. One that catches it finds a ValidationError, less the costly stack.
  const issues = value instanceof Refusal ? value.issues : [];
  own.thrown = Object.assign(Object.create(ValidationError.prototype), {
    name: "ValidationError",
    message: summarize(type.name, "new", issues),
    type: type.name,
    operation: "new",
    issues,
  });
  throw own.thrown;
}
