import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { JsonSchema, JsonSchemaTarget } from "../types/json-schema.js";
import type { Refusal } from "./refusal.js";

export type Extra = readonly unknown[];
export type Method = (this: unknown, ...args: unknown[]) => unknown;
/** Any object, with its properties open to reading and writing. */
export type Bag = Record<PropertyKey, unknown>;

export type Constructor = new (...args: unknown[]) => object;
export type Class = Constructor & { readonly prototype: Bag };

/** One stage of the check. `previous` is the instance that the value was derived from, or will be written into. */
export type Step<V = unknown> = (value: V, type: Type<V>, extra: Extra, previous?: object) => V | Refusal;

/** The rule for one part of a container: returns the part to store, or a `Refusal`. */
export interface Part {
  (item: unknown): unknown;
  /** Set when the rule is a newtype. */
  type?: Type | undefined;
}

/** Returns the replacement for one part. `isKey` marks a map's key or a set's member. */
export type Visit = (item: unknown, part: Part | undefined, key: PropertyKey, isKey?: boolean) => unknown;

/** The options of one `NewType` call, once `checkOptions` has passed them. */
export interface Level {
  name?: string;
  normalize?: Method;
  items?: StandardSchemaV1;
  keys?: StandardSchemaV1;
  fields?: Record<string, StandardSchemaV1>;
  schema?: StandardSchemaV1;
  validate?: Method;
  exclude?: PropertyKey[];
  decode?: Method;
  jsonSchema?: JsonSchema;
  frozen?: boolean;
  intern?: boolean;
  copy?: Method;
  mutators?: PropertyKey[];
}

/** What the options of a type and of its ancestors add up to. */
export interface Rules<V = unknown> {
  /** Oldest ancestor first. */
  readonly levels: readonly Level[];
  /** Each option as its nearest level sets it. */
  readonly options: Level;
  /** The whole procedure, from the base's type check to the last `validate`. */
  check(input: unknown, type: Type<V>, extra: Extra, previous?: object): V | Refusal;
  /** The `validate` rules alone. */
  validate?(value: V, type: Type<V>, extra: Extra): V | Refusal;
  /** Whether a `normalize` or a `schema` may replace the value as a whole. */
  readonly rewrites: boolean;
  /** Whether anything can refuse a change. */
  readonly guarded: boolean;
  readonly items: Part | undefined;
  readonly keys: Part | undefined;
  readonly fields: Map<string, Part> | undefined;
}

/** All that is known about one class, be it made by `NewType` or written by a user. */
export interface Type<V = unknown> extends Rules<V> {
  readonly base: Base<V>;
  readonly class: Class;
  /** The prototype that holds the base's wrapped methods. */
  readonly root: Bag;
  readonly name: string;
  /** Whether no class in the chain has a constructor of its own. */
  readonly bare: boolean;
  /** Whether deriving needs nothing but the check: bare, not interned, nothing excluded, and no extras given so far. */
  quick: boolean;
  /** For the base's own use. */
  memo: unknown;
  /** How many arguments the nearest constructor requires. */
  readonly arity: number;
  /** The names of the fields that the users' classes declare. */
  readonly members: Set<PropertyKey>;
  /** The living instances of an interned type. */
  readonly pool: Map<unknown, WeakRef<object>> | undefined;

  readonly parse: (input: unknown) => object;
  readonly safeParse: (input: unknown) => unknown;
}

/** The state behind an instance that can change, or that was given extras. */
export interface Guard<V = unknown> {
  readonly type: Type<V>;
  readonly extra: Extra;
  /** Where the value lives: the instance itself, or the target of its Proxy. */
  readonly storage: V;
  self: object;
  /** The plain value on which a change is tried first. */
  trial?: V | undefined;
  /** Set by `Object.freeze` and its kin. */
  locked?: boolean;
  /** The refusal that could not be undone. */
  broken?: unknown;
}

/** Describes one kind of base to the core. `V` is its plain value. */
export interface Base<V = unknown> {
  readonly native: Class;
  /** The options that it takes beyond the common ones. */
  readonly options: readonly (keyof Level)[];
  /** The names of the methods whose results keep the type. */
  readonly keeps: readonly PropertyKey[];
  /** The methods and accessors of its instances. */
  readonly methods: object;
  /** Whether `super(value)` makes its instance, which is the quickest way there is. */
  readonly boxes?: boolean;
  /** Its static methods are inherited as they are, unless they are factories to be converted, or to be left out. */
  readonly statics?: "factories" | "none";
  /** Whether this is a value of the base type, valid or not. */
  is(input: unknown): boolean;
  /** Turns what `new` takes into a value that nobody else holds. */
  accept(input: unknown, type: Type<V>, extra: Extra, previous?: object): V | Refusal;
  /** Turns a JSON form into what `new` takes, where the two differ. Anything else passes through. */
  decode?(json: unknown): unknown;
  /** The JSON form, one level deep. The value itself where absent. */
  encode?(value: V): unknown;
  /** What node-postgres should send, where that is not the JSON form. */
  toPostgres?(value: V): unknown;
  jsonSchema(type: Type<V>, describe: (pick: PickPart) => JsonSchema, target: JsonSchemaTarget): JsonSchema;
  /** Makes the instance for a checked value. */
  make(value: V, type: Type<V>, extra: Extra): object;
  /** An instance's value, in a plain copy that is one level deep at least. */
  plain(self: object): V;
  /** Compares two plain values, where comparing them as data will not do. */
  equal?(a: V, b: V): boolean;
  /** Wraps a method of a user's class, where that could change the value unseen. */
  wrapOwn?(method: Method, name: string): Method;
  /** Throws if the options, taken together, cannot support this base. */
  require?(options: Level, name: string): void;
  /** Replaces each part of a plain value, which it may reuse. Containers only. */
  mapParts?(value: V, type: Type<V>, visit: Visit): V;
  /** Replaces an instance's whole value with a checked one. Absent when the base cannot change. */
  write?(guard: Guard<V>, value: V): void;
}

/** Finds one part's rule among the options of a level. */
export type PickPart = (level: Level) => StandardSchemaV1 | undefined;
