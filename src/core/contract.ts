// The interfaces through which the core and the bases know each other. Types only; docs/layout.md defines the words.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { JsonSchema, JsonSchemaTarget } from "../types/json-schema.js";
import type { Bag, Method } from "./properties.js";
import type { Refusal } from "./refusal.js";
import type { PartRule } from "./rule.js";

/** The arguments of a constructor that follow the value. */
export type Extra = readonly unknown[];

export type Constructor = new (...args: unknown[]) => object;
export type Class = Constructor & { readonly prototype: Bag };

/**
 * One stage of the check, or all of it. Returns the value to go on with, or a `Refusal`. `origin` holds parts that are
 * converted already: it is the instance that the value was derived from or will be written into, or a plain value of
 * such parts.
 */
export type Step = (value: unknown, type: Type, extra: Extra, origin?: object, context?: InputContext) => unknown;

/** Makes an instance from unknown input, or refuses it. */
export type Reader = (input: unknown, context?: InputContext) => object | Refusal;

/** The options of one `NewType` call, once `checkOptions` has passed them. */
export interface Level {
  name?: string;
  normalize?: Method;
  items?: unknown;
  keys?: unknown;
  fields?: Record<string, unknown>;
  unknownKeys?: "drop" | "refuse";
  aliases?: "snake_case" | "SNAKE_CASE" | Record<string, string>;
  schema?: StandardSchemaV1;
  validate?: Method;
  exclude?: PropertyKey[];
  decode?: Method;
  error?: Method;
  jsonSchema?: JsonSchema;
  frozen?: boolean;
  deep?: boolean;
  intern?: boolean;
  members?: PropertyKey[];
  copy?: Method;
  mutators?: PropertyKey[];
}

/** What an option has to be: a test, and the words for it. */
export type Expectation = readonly [test: (value: unknown) => boolean, wanted: string];

/** What the options of a type and of its ancestors add up to. */
export interface Rules<V = unknown> {
  /** Oldest ancestor first. */
  readonly levels: readonly Level[];
  /** Each option as its nearest level sets it. */
  readonly options: Level;
  /** The whole procedure, from the base's type check to the last `validate`. */
  check(input: unknown, type: Type<V>, extra: Extra, origin?: object, context?: InputContext): V | Refusal;
  /** The `validate` rules alone. */
  readonly validate: Step | undefined;
  /** Whether a `normalize` or a `schema` may replace the value as a whole. */
  readonly rewrites: boolean;
  /** Whether there is a rule for the value as a whole: `normalize`, `schema` or `validate`. */
  readonly isHolder: boolean;
  /** Whether the type itself can refuse a change, as a rule or `frozen` can. Its owners do not count. */
  readonly canRefuseChange: boolean;
  readonly parts: PartRules;
}

/** What the classes that a user wrote add to a type. */
export interface Lineage {
  /** The prototype that holds the base's wrapped methods. */
  readonly root: Bag;
  /** The classes in the chain that `NewType` did not make. */
  readonly userClasses: readonly Class[];
  /** Whether none of them has a constructor of its own. */
  readonly hasNoConstructor: boolean;
  /** Whether one of those constructors passes `super` a value of its own choosing, whatever it is given. */
  readonly ignoresValue: boolean;
  /** How many arguments the nearest constructor requires. */
  readonly arity: number;
}

/** Weak references, typed so that the declarations need no library newer than ES2020. */
export type Pool = Map<unknown, { deref(): object | undefined }>;

/** What an Object newtype's class means for the keys of its value. */
export interface RecordLayout {
  /** The fields that the user's class declares. */
  readonly declared: ReadonlySet<PropertyKey>;
  /** The declared fields, and the names that the class's code assigns to. */
  readonly mentioned: ReadonlySet<PropertyKey>;
  /** The keys that data may not have, as it would hide a member or be overwritten by one. */
  readonly reserved: ReadonlySet<PropertyKey>;
  readonly knowsMembers: boolean;
  /** Whether an instance needs no property besides its value, and so can be frozen as soon as it has that. */
  readonly canFreeze: boolean;
  /** Whether every possible key is known not to be inherited, so that plain assignment stores it. */
  readonly assigns: boolean;
  /** Makes an empty object of the class. That is faster than `Object.create`, and its fields take less room. */
  readonly Storage: new () => Bag;
}

/** All that is known about one class, be it made by `NewType` or written by a user. */
export interface Type<V = unknown, B extends Base<V> = Base<V>> extends Rules<V>, Lineage {
  readonly base: B;
  readonly class: Class;
  readonly name: string;
  /** Whether deriving needs nothing but the check: no constructor, no `intern`, no `exclude`, and no extras so far. */
  needsOnlyCheck: boolean;
  /** The living instances of an interned type. */
  readonly pool: Pool | undefined;

  // Each of the next three is undefined until it is first needed. They are kept here because a WeakMap would be slower.
  /** The answer of `mayHaveMembers`, in data/members.ts. */
  mayHaveMembers: boolean | undefined;
  /** For an Object newtype: the answer of `layoutOf`, in bases/object/layout.ts. */
  recordLayout: RecordLayout | undefined;
  /** For a class base: how its values have to be copied, as bases/class/value-form.ts explains. */
  valueForm: symbol | undefined;

  readonly parse: (input: unknown) => object;
  readonly safeParse: (input: unknown) => unknown;
}

export type BoxType = Type<unknown, BoxBase>;
export type ContainerType<V = unknown> = Type<V, ContainerBase<V>>;
export type ClassType = Type<Bag, ClassBase<Bag>>;

/**
 * The state behind an instance that can change, that holds one that can, or that was given extras.
 *
 * Every member is read-only here. The one module that writes a flag declares it again, as writable, in an interface
 * that it does not export. A flag that only its own module reads is not listed here at all.
 */
export interface Guard<V = unknown, B extends Base<V> = Base<V>> {
  readonly type: Type<V, B>;
  readonly extra: Extra;
  /** Where the value lives: the instance itself, or the target of its Proxy. */
  readonly storage: V;
  /** The instance as users hold it: the storage, or the Proxy in front of it. */
  readonly self: object;
  /**
   * How many containers are above the instance, as far as is known; 0 at the top. Written by change/depth.ts. Read for
   * each new part, to hold the limit on nesting.
   */
  readonly depth: number;
  /**
   * Leads to the nearest instance above this one whose rules have a say in its changes; undefined if there is none.
   * Written by change/owners.ts. Read by every change, through `ownerOf`.
   */
  readonly ownerLink?: OwnerLink | undefined;
  /**
   * True, for good, once the instance has been through `Object.freeze` or its kin, or is sealed. Written by
   * change/lock.ts. Read by `isFrozen`, before every change.
   */
  readonly locked?: boolean;
  /**
   * True, for good, if the instance was made inside a type that is `deep` and `frozen`, so that nothing in it can
   * change at any depth. Written by change/lock.ts. Read by the walks over parts, which skip or share such an instance.
   */
  readonly sealed?: boolean;
  /**
   * The error of a refused change that could not be undone; undefined while the instance is usable. Written by
   * bases/class/supervise.ts. Read by `parse`, and before each use of an instance of a class base.
   */
  readonly broken?: unknown;
}

/** What all the parts of one owner refer to it by. Just one of the two is set; change/owners.ts says when. */
export interface OwnerLink {
  readonly strong: OwnerGuard | undefined;
  readonly weak: { deref(): OwnerGuard | undefined } | undefined;
}

export type ContainerGuard<V = unknown> = Guard<V, ContainerBase<V>>;
/** The guard of an instance that can have parts, and so can own them. */
export type OwnerGuard = Guard<unknown, ContainerBase | ClassBase>;
/** The guard of an instance whose whole value can be replaced in place, and put back. */
export type WritableGuard<V = unknown> = Guard<V, LeafBase<V> | ContainerBase<V>>;

/** For each class, the box that stands for each primitive. */
export interface BoxTable {
  /** By primitive, the first box that had it. */
  readonly firsts: Map<unknown, object>;
  /** By class, the boxes whose primitive a box of another class had first. */
  others: Map<Type, Map<unknown, object>> | undefined;
  /** How many more boxes may come before the table is rebuilt, which forgets the boxes that have left. */
  roomLeft: number;
}

/**
 * Something that converting a value has done to an existing instance, such as giving the instance an owner. It is
 * undone if the value is thrown away.
 */
export interface SideEffect {
  undo(): void;
  redo(): void;
}

/** One value on its way into a container, with all that is nested in it. */
export interface InputContext {
  /** How many containers are above the part at hand. */
  depth: number;
  /** Whether a container above owns its parts. */
  isOwned: boolean;
  /** Whether a container above is a holder, whose rules have to see equal boxes as one. */
  unifiesBoxes: boolean;
  /** Whether a container above is `deep`. */
  deep: boolean;
  /**
   * Whether one of those holders can change, or has `normalize` or `schema`. Equal boxes then have to be one object in
   * what is stored. Otherwise it is enough that `validate` is shown them so, as parts/shared-models.ts explains.
   */
  storesBoxesUnified: boolean;
  /** How many sealed instances have been taken in as they are, although they may hold a second box for a value. */
  ununifiedParts: number;
  /** Whether a container above is `deep` and `frozen`. */
  sealed: boolean;
  /** The instance that is being changed, if any. */
  readonly target: Guard | undefined;
  /** The top owner above the target, if that has to see equal boxes as one. */
  tableOwner: Guard | undefined;
  boxTable: BoxTable | undefined;
  sideEffects: SideEffect[] | undefined;
  /** What each kind of walk has found out so far, so that shared data is walked once. */
  memos: Map<unknown, unknown> | undefined;
}

/** One call of a user's constructors by the library. core/pending-build.ts says why it is kept. */
export interface PendingBuild {
  readonly type: Type;
  readonly input: unknown;
  readonly origin: object | undefined;
  readonly context: InputContext | undefined;
  /** Set when the root constructor broke off: a refusal, or the interned instance that exists already. */
  outcome?: object;
  /** What the root constructor threw to break off, so that `build` can tell it from a user's error. */
  thrown?: unknown;
}

/** A container's rules for its parts. */
export interface PartRules {
  readonly items?: PartRule | undefined;
  readonly keys?: PartRule | undefined;
  readonly fields?: ReadonlyMap<string, PartRule> | undefined;
  /** For a tuple, in place of `items`: the rule for each position. */
  readonly positions?: readonly PartRule[] | undefined;
  /** For a record that has other names for its fields in JSON. */
  readonly aliases?: Aliases | undefined;
  /** Set if one of the rules is, or holds, `instanceOf`. */
  readonly keepsInstances?: boolean;
  /** Set if each slot has a rule that, given a part which it has stored, returns that very part. Zod's need not. */
  readonly keepsOwnOutput?: boolean;
  /** Set if every part is sure to be a box or a primitive, so that a search for containers need not look inside. */
  readonly areFlat?: boolean;
}

/** The outer names of a record's fields: those of its JSON form. Fields whose two names are the same are not listed. */
export interface Aliases {
  readonly outerNames: ReadonlyMap<string, string>;
  /** The same pairs, by outer name. */
  readonly fieldNames: ReadonlyMap<string, string>;
}

/** Returns the replacement for one part, and no refusal. `isKey` marks the key of a map or a dictionary, or a set's member. */
export type Visit = (item: unknown, rule: PartRule | undefined, key: PropertyKey, isKey?: boolean) => unknown;

/** One request for a JSON Schema. */
export interface SchemaRequest {
  readonly target: JsonSchemaTarget;
  /** Before or after defaults and transforms. */
  readonly side: "input" | "output";
  readonly libraryOptions: Record<string, unknown> | undefined;
  /** Shared by the whole document. A type that needs definitions leaves the function that adds them here. */
  readonly document: { complete?: (describe: () => JsonSchema) => JsonSchema };
  /** Lets a shape alter the description of every rule inside it. */
  readonly adapt?: ((rule: PartRule, schema: JsonSchema) => JsonSchema) | undefined;
}

/** Describes a base to the core. `V` is its plain value. `kind` tells the four apart. */
export type Base<V = unknown> = BoxBase<V> | LeafBase<V> | ContainerBase<V> | ClassBase<V>;

/** What every kind of base has. */
export interface CommonBase<V> {
  readonly native: Class;
  /** The options that it takes beyond the common ones. */
  readonly options: Readonly<Record<string, Expectation>>;
  /** The names of the methods whose results keep the type. */
  readonly keeps: readonly PropertyKey[];
  /** The methods and accessors of its instances. */
  readonly methods: object;
  /** Adjusts what the root class has inherited from the base, such as its statics. */
  setUpRoot?(root: Class): void;

  /** What `new` takes in place of a value that is left out. Absent where a value is required. */
  readonly emptyInput?: readonly [];
  /** Whether this is a value of the base type, valid or not. */
  is(input: unknown): boolean;
  /** Turns what `new` takes into a value that nobody else holds. */
  accept(input: unknown, type: Type<V>, extra: Extra, origin?: object, context?: InputContext): V | Refusal;
  /** Makes the instance for a checked value. */
  make(value: V, type: Type<V>, extra: Extra, context?: InputContext): object;
  /** An instance's value, in a plain copy that is one level deep at least. */
  plain(self: object): V;

  /** What `equals` says of two plain values. */
  equal(a: V, b: V): boolean;
  /** Whether a rule has left a plain value as it was. */
  same(a: V, b: V): boolean;
  /** A number that equal instances share. */
  hash(self: object): number;

  /** Turns a JSON form into what `new` takes, where the two differ. Anything else passes through. */
  decode?(json: unknown, type: Type<V>): unknown;
  /** The JSON form, one level deep. Absent where a value is its own JSON form. */
  encode?(value: V): unknown;
  /** In place of `plain` where an instance is written out. Throws if the instance has become invalid. */
  readonly plainToWrite?: (self: object, operation: "toJSON" | "toPostgres" | "toBSON") => V;
  /** What node-postgres should send, where that is not the JSON form. */
  toPostgres?(value: V): unknown;
  /** What the `bson` package should write, where that is not the JSON form. */
  toBSON?(value: V, type: Type): unknown;
  jsonSchema(type: Type<V>, request: SchemaRequest): JsonSchema;
}

/** String, Number and BigInt. An instance wraps a primitive, and cannot change. */
export interface BoxBase<V = unknown> extends CommonBase<V> {
  readonly kind: "box";
  /** What `typeof` says of its values. */
  readonly primitive: "string" | "number" | "bigint";
}

/** Date, URL and the typed arrays. An instance can change, but has no parts. */
export interface LeafBase<V = unknown> extends CommonBase<V> {
  readonly kind: "leaf";
  /** False for a look-alike that has the prototype but no guard, and for an instance that is `broken`. */
  isUsable(self: object): boolean;
  /** Replaces an instance's whole value, unchecked. */
  write(guard: Guard<V>, value: V): void;
  /** Checks a whole value and writes it into a busy instance. Returns whether anything changed. */
  commit(guard: Guard<V>, draft: unknown): boolean | Refusal;
  /** Whether this is a JSON form that the type's own `decode` would misread. */
  isOwnForm?(input: unknown, type: Type<V>): boolean;
}

/** What the two kinds of base that can have parts have in common. */
interface BaseWithParts<V> extends CommonBase<V> {
  /** False for a look-alike that has the prototype but no guard, and for an instance that is `broken`. */
  isUsable(self: object): boolean;
  /** Turns the options of a type and of its ancestors into its rules. */
  combineLevels(base: Base, levels: readonly Level[], name: string): Rules;
  /** What `parse` runs for a type. Asked for at the type's first use. */
  reader(type: Type<V>): Reader;
  /** Takes the place of `runConstructors`, in core/build.ts, which it calls with a context. */
  readonly runConstructors: (pending: PendingBuild, extra: Extra) => object | Refusal;
  /** Those of an instance's parts that may be objects. The caller must not change the array. */
  partsOf(guard: Guard<V>): readonly unknown[];
  /** Checks an instance again after one of its parts has changed. */
  recheck(guard: Guard<V>): Refusal | undefined;
  /** Starts to notice writes to an instance that has no rules of its own, because it has got an owner. */
  watchWrites(guard: Guard<V>): void;
}

/** Array, Set, Map and Object. Their parts are in slots, each of which may have a rule. */
export interface ContainerBase<V = unknown> extends BaseWithParts<V> {
  readonly kind: "container";
  readonly container: "array" | "set" | "map" | "object";
  /** A new plain value with each part replaced. */
  mapParts(value: V, rules: PartRules, visit: Visit): V;
  /** Replaces an instance's whole value, unchecked. */
  write(guard: Guard<V>, value: V): void;
  /** As `plain`, with those parts encoded that `JSON.stringify` would not write by itself. */
  plainForJson(self: object): V;
  /** Describes the `schema` option. It can say more of a Zod Mini schema than that library does. */
  describeSchema(schema: StandardSchemaV1, request: SchemaRequest, type: Type): JsonSchema;
}

/** Any other class. Its parts are the newtypes that can be reached from its properties. */
export interface ClassBase<V = unknown> extends BaseWithParts<V> {
  readonly kind: "class";
  /** Throws if the options, taken together, cannot support this class. */
  require(options: Level, name: string): void;
  /** As `wrapOverrides`, but wraps every method and setter, which could otherwise change the value unseen. */
  wrapOwnMembers(prototype: Bag, base: Base): void;
  /** Whether all of an instance's state can be replaced, which private state cannot. */
  isWritable(guard: Guard<V>): boolean;
  /** Puts something else in the place of each newtype in a plain value, in that value itself. */
  replaceNewtypes(value: V, replace: (instance: object) => unknown): void;
  /** A plain copy for a transaction to edit. */
  draft(guard: Guard<V>): V;
  /** Checks an edited draft and writes it into the instance. Returns whether anything changed. */
  commit(guard: Guard<V>, draft: unknown): boolean | Refusal;
}
