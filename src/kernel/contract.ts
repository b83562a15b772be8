// The interfaces through which the kernel and the bases know each other. Types only; docs/layout.md defines the words.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { JsonSchema, JsonSchemaTarget } from "../types/json-schema.js";
import type { Bag, Method } from "./properties.js";
import type { Refusal } from "./refusal.js";
import type { PartRule, PrimitiveRule } from "./rule.js";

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
  unknownKeys?: "refuse" | "drop" | "keep";
  aliases?: Convention | Record<string, string> | [Convention, Record<string, string>];
  earlier?: EarlierForm[];
  jsonForm?: JsonForm;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  validateFields?: Record<string, Method>;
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

export type Convention = "snake_case" | "SNAKE_CASE";

/** One form in which a record was once stored. models/define-with-rules.ts makes it of the user's pair. */
export interface EarlierForm {
  readonly rule: PartRule;
  readonly upgrade: (old: unknown) => unknown;
}

/** A type's own JSON form. models/json-form.ts makes it of the user's option. */
export interface JsonForm {
  readonly rule: PartRule;
  /** What `new` takes for an input that is no value of the base, or a refusal. */
  read(input: unknown, name: string): unknown;
  /** Refuses a value that would not be read back from this form. */
  readonly check: Step;
  /** The method for each `WriteHook`. */
  readonly hooks: Record<WriteHook, Method>;
  describe(request: SchemaRequest): JsonSchema;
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
  /** All that accepts or refuses the whole value, and changes nothing: constraints, `validateFields` and `validate`. */
  readonly validate: Step | undefined;
  /** Whether a `normalize` or a `schema` may replace the value as a whole. */
  readonly rewrites: boolean;
  /** Whether there is a rule for the value as a whole: one of the two above. */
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

  /** True once a refinement has a `jsonForm` that this type lacks. A slot of this type may then hold either form. */
  hasRefinementWithJsonForm: boolean;

  // Each of the next four is undefined until it is first needed. They are kept here because a WeakMap would be slower.
  /** The answers of the two functions of these names, in data/members.ts. */
  mayHaveMembers: boolean | undefined;
  isInert: boolean | undefined;
  /** For an Object newtype: the answer of `layoutOf`, in models/object/layout.ts. */
  recordLayout: RecordLayout | undefined;
  /** For a class base: how its values have to be copied, as classes/value-form.ts explains. */
  valueForm: symbol | undefined;

  readonly parse: (input: unknown) => object;
  readonly safeParse: (input: unknown) => unknown;
}

export type BoxType = Type<unknown, BoxBase>;
export type ContainerType<V = unknown> = Type<V, ContainerBase<V>>;
export type TypeWithParts = Type<unknown, ContainerBase | ClassBase>;

/**
 * The state behind an instance that is no bare box: its extras, and whether it may change.
 *
 * Every member is read-only here. The one module that writes a flag declares it again, as writable, in an interface
 * that it does not export. The flags of data that changes are declared in changeable/ alone.
 */
export interface Guard<V = unknown, B extends Base<V> = Base<V>> {
  readonly type: Type<V, B>;
  readonly extra: Extra;
  /** Where the value lives: the instance itself, or the target of its Proxy. */
  readonly storage: V;
  /** The instance as users hold it: the storage, or the Proxy in front of it. */
  readonly self: object;
  /** True, for good, once the instance has been through `Object.freeze` or its kin, or is sealed. Written by lock.ts. */
  readonly locked?: boolean;
  /** True, for good, if the instance is a model or a part of one, so that nothing in it can change. Written by lock.ts. */
  readonly sealed?: boolean;
}

export type LeafGuard<V = unknown> = Guard<V, LeafBase<V>>;

/**
 * How a type keeps its instances valid once they are made. This is all that the kernel, values and models know of data
 * that changes. There are two keepers, and a type has that of its base: parts/model-keeper.ts for the bases of models,
 * and changeable/keeper.ts for those that the main entry's `NewType` gives.
 */
export interface Keeper {
  /** Makes an existing object, other than a box, a part of the container at hand. Returns what to store, or a refusal. */
  admit(item: object, context: InputContext): unknown;
  /** The refusal, if any, for an existing value that has become invalid since it was made. */
  refuseIfInvalid(item: unknown, context?: InputContext): Refusal | undefined;
  /** Throws if an instance that is about to be written out has become invalid. */
  checkBeforeWriting(self: object, operation: string): void;
  /** Runs the step `validate` on the value for a new container. */
  validate(validate: Step, value: unknown, type: Type, extra: Extra): unknown;
  /** Gives a Date or a URL the value that `makeValue` returns for a plain copy, or throws. */
  changeLeaf<V>(guard: LeafGuard<V>, operation: string, makeValue: (copy: V) => unknown): void;
  /** A new instance like one that can change, with each of its parts passed through `copy`. */
  duplicate(instance: object, copy: (part: unknown) => unknown): object;
  /**
   * For `update`: replaces each field of the new `value` that cannot be shared with the old `record` by a copy.
   * `converted` has the fields that need no converting, and gets the same copies.
   */
  unshareFields(record: object, value: Bag, converted: Bag): void;
}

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
  /** The keeper of the nearest of those containers; undefined if there is none. */
  keeper: Keeper | undefined;
  /** Whether a container above is `deep`, and so copies what it takes in. */
  deep: boolean;
  /** Whether a container above is a model: `deep` and `frozen`. */
  sealed: boolean;
  /** Whether a container above is a holder, whose rules have to see equal boxes as one. */
  unifiesBoxes: boolean;
  /**
   * Whether one of those holders can change, or has `normalize` or `schema`. Equal boxes then have to be one object in
   * what is stored. Otherwise it is enough that `validate` is shown them so, as parts/shared-models.ts explains.
   */
  storesBoxesUnified: boolean;
  /** Goes up for each model that is stored as it is under a holder. `validate` then needs a copy with unified boxes. */
  ununifiedParts: number;
  /** Goes up each time that another library's schema gives something else than it was given. */
  transformedParts: number;
  /** The canonical boxes under the outermost holder. Undefined until the first box needs it. */
  boxTable: BoxTable | undefined;
  /** Set if the value goes into an existing instance, which is `self`. `boxTable` gives its canonical boxes. */
  readonly target: { readonly self: object; boxTable(): BoxTable } | undefined;
  sideEffects: SideEffect[] | undefined;
  /** What each kind of walk has found out so far, so that shared data is walked once. */
  memos: Map<unknown, unknown> | undefined;
}

/** One call of a user's constructors by the library. kernel/pending-build.ts says why it is kept. */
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
  /** For a list that has `minItems` or `maxItems`: the refusal, if any, for a number of items. */
  readonly refuseCount?: ((count: number) => Refusal | undefined) | undefined;
  /** For a record that has other names for its fields in JSON. */
  readonly aliases?: Aliases | undefined;
  /** Set if one of the rules is, or holds, `instanceOf`. */
  readonly keepsInstances?: boolean;
  /** Set if each slot has a rule that, given a part which it has stored, returns that very part. Zod's need not. */
  readonly keepsOwnOutput?: boolean;
  /** Set if every part is sure to be a box or a primitive, so that a search for containers need not look inside. */
  readonly areFlat?: boolean;
  /** Set if they are flat, and none is a box. */
  readonly arePrimitives?: boolean;
}

/** The outer names of a record's fields: those of its JSON form. Fields whose two names are the same are not listed. */
export interface Aliases {
  readonly outerNames: ReadonlyMap<string, string>;
  /** The same pairs, by outer name. */
  readonly fieldNames: ReadonlyMap<string, string>;
}

/** Returns the replacement for one part, and no refusal. `isKey` marks the key of a map or a dictionary, or a set's member. */
export type Visit = (item: unknown, rule: PartRule | undefined, key: PropertyKey, isKey?: boolean) => unknown;

/** What can have a `name`, and so a definition of its own: a type, or a `string`, `number` or `integer`. */
export type Describable = Type | PrimitiveRule;

/** One request for a JSON Schema. */
export interface SchemaRequest {
  readonly target: JsonSchemaTarget;
  /** Before or after defaults and transforms. */
  readonly side: "input" | "output";
  readonly libraryOptions: Record<string, unknown> | undefined;
  /** Shared by the whole document. */
  readonly document: {
    /** A type that needs definitions leaves the function that adds them here. */
    complete?: (describe: () => JsonSchema) => JsonSchema;
    /** Set by `openApiComponents`, which has definitions of its own. It gives a reference, or else the description. */
    readonly refer?: (source: Describable, request: SchemaRequest) => JsonSchema;
  };
  /** Lets a shape alter the description of every rule inside it. */
  readonly adapt?: ((rule: PartRule, schema: JsonSchema) => JsonSchema) | undefined;
  /** The same for every Object type inside it, also one that is described apart, as a definition. */
  readonly adaptObject?: ((type: Type, schema: JsonSchema, request: SchemaRequest) => JsonSchema) | undefined;
}

/** The method that a library calls to write an instance out: `JSON.stringify`, `bson` and node-postgres. */
export type WriteHook = "toJSON" | "toBSON" | "toPostgres";

/** Describes a base to the kernel. `V` is its plain value. `kind` tells the four apart. */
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
  readonly plainToWrite?: (self: object, hook: WriteHook) => V;
  /** What node-postgres should send, where that is not the JSON form. */
  toPostgres?(value: V): unknown;
  /** What the `bson` package should write, where that is not the JSON form. */
  toBSON?(value: V): unknown;
  jsonSchema(type: Type<V>, request: SchemaRequest): JsonSchema;
}

/** String, Number and BigInt. An instance wraps a primitive, and cannot change. */
export interface BoxBase<V = unknown> extends CommonBase<V> {
  readonly kind: "box";
  /** What `typeof` says of its values. */
  readonly primitive: "string" | "number" | "bigint";
}

/** Date, URL and the typed arrays. An instance has no parts, and can change unless it is frozen or sealed. */
export interface LeafBase<V = unknown> extends CommonBase<V> {
  readonly kind: "leaf";
  readonly keeper: Keeper;
  /** False for a look-alike that has the prototype but no guard. */
  isUsable(self: object): boolean;
  /** Replaces an instance's whole value, unchecked. */
  write(guard: Guard<V>, value: V): void;
  /** Whether this is a JSON form that the type's own `decode` would misread. */
  isOwnForm?(input: unknown, type: Type<V>): boolean;
}

/** What the two kinds of base that can have parts have in common. */
interface BaseWithParts<V> extends CommonBase<V> {
  readonly keeper: Keeper;
  /** False for a look-alike that has the prototype but no guard, and for an instance that has become unusable. */
  isUsable(self: object): boolean;
  /** Turns the options of a type and of its ancestors into its rules. */
  combineLevels(base: Base, levels: readonly Level[], name: string): Rules;
  /** What `parse` runs for a type. Asked for at the type's first use. */
  reader(type: Type<V>): Reader;
  /** Takes the place of `runConstructors`, in kernel/build.ts, which it calls with a context. */
  readonly runConstructors: (pending: PendingBuild, extra: Extra) => object | Refusal;
  /** Those of an instance's parts that may be objects. The caller must not change the array. */
  partsOf(guard: Guard<V>): readonly unknown[];
}

/** Array, Set, Map and Object. Their parts are in slots, each of which may have a rule. */
export interface ContainerBase<V = unknown> extends BaseWithParts<V> {
  readonly kind: "container";
  readonly container: "array" | "set" | "map" | "object";
  /** A new plain value with each part replaced. */
  mapParts(value: V, rules: PartRules, visit: Visit): V;
  /** Describes the `schema` option. It can say more of a Zod Mini schema than that library does. */
  describeSchema(schema: StandardSchemaV1, request: SchemaRequest, type: Type): JsonSchema;
}

/** Any other class. Its parts are the newtypes that can be reached from its properties. */
export interface ClassBase<V = unknown> extends BaseWithParts<V> {
  readonly kind: "class";
  /** As `wrapOverrides`, but wraps every method and setter, which could otherwise change the value unseen. */
  wrapOwnMembers(prototype: Bag, base: Base): void;
}
