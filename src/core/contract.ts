// What the core and the bases know of each other.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { JsonSchema, JsonSchemaTarget } from "../types/json-schema.js";
import type { Bag, Method } from "./properties.js";
import type { Refusal } from "./refusal.js";

/** The arguments of a constructor that follow the value. */
export type Extra = readonly unknown[];

export type Constructor = new (...args: unknown[]) => object;
export type Class = Constructor & { readonly prototype: Bag };

/**
 * One stage of the check, or all of it, which returns the value to go on with or a `Refusal`.
 * `origin` holds parts that are converted already: it is the instance that the
 * value was derived from or will be written into, or a plain value of such parts.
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
  schema?: StandardSchemaV1;
  validate?: Method;
  exclude?: PropertyKey[];
  decode?: Method;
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
  /** Whether anything of its own can refuse a change. */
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
  /** Whether one of those constructors takes arguments, but passes `super` an empty collection. */
  readonly passesEmpty: boolean;
  /** How many arguments the nearest constructor requires. */
  readonly arity: number;
}

/** Weak references, typed so that the declarations need no library newer than ES2020. */
export type Pool = Map<unknown, { deref(): object | undefined }>;

/** All that is known about one class, be it made by `NewType` or written by a user. */
export interface Type<V = unknown> extends Rules<V>, Lineage {
  readonly base: Base<V>;
  readonly class: Class;
  readonly name: string;
  /** Whether deriving needs nothing but the check: bare, not interned, nothing excluded, and no extras given so far. */
  needsOnlyCheck: boolean;
  /** What the base has learnt about how this class's instances are laid out. */
  layout: unknown;
  /** The living instances of an interned type. */
  readonly pool: Pool | undefined;

  readonly parse: (input: unknown) => object;
  readonly safeParse: (input: unknown) => unknown;
}

/** The state behind an instance that can change, that holds one that can, or that was given extras. */
export interface Guard<V = unknown> {
  readonly type: Type<V>;
  readonly extra: Extra;
  /** Where the value lives: the instance itself, or the target of its Proxy. */
  readonly storage: V;
  self: object;
  /** How many containers are above it, as far as is known. */
  depth: number;
  /** The nearest instance above it whose rules have a say in its changes. */
  owner?: Guard | undefined;
  /** How many slots under the owner hold it. */
  slotCount?: number;
  /** Set once it has been shared, or held inside plain data. `holds` may then be wrong. */
  isCountInexact?: boolean;
  /** Set once a part that it owns, at any depth, has been shared. */
  ownsSharedPart?: boolean;
  /** Whether something under it shares a part, or holds one inside plain data. */
  hasInexactCounts?: boolean;
  /** On a topmost owner: the one box that stands for each value under it. */
  boxTable?: BoxTable | undefined;
  /** On a topmost owner: equal boxes under it may have become two objects. */
  isBoxTableStale?: boolean;
  /** A plain copy that is kept in step with the storage, for `validate`. */
  plainCopy?: V | undefined;
  /** While it is being changed or checked. */
  busy?: boolean;
  /** Whether one of its parts changed while it was busy. */
  hasChangedPart?: boolean;
  /** How many calls under it are running, and have put off asking it until they end. */
  deferringCalls?: number;
  /** Whether a part changed meanwhile. */
  needsRecheck?: boolean;
  /** Writes a checked change that was held back while the owners were asked. */
  applyStaged?: (() => void) | undefined;
  /** Set by `Object.freeze` and its kin. */
  locked?: boolean;
  /** Whether nothing in it can change, at any depth. */
  sealed?: boolean;
  /** The refusal that could not be undone. */
  broken?: unknown;
}

/** For each class, the box that stands for each primitive. */
export interface BoxTable {
  readonly byType: Map<Type, Map<unknown, object>>;
  /** How many more boxes may come before it is rebuilt, which forgets those that have left. */
  roomLeft: number;
}

/** Something that taking a value in has done to an instance which existed before. */
export interface SideEffect {
  undo(): void;
  redo(): void;
}

/** One value on its way into a container, with all that is nested in it. */
export interface InputContext {
  /** How many containers are above the part at hand. */
  depth: number;
  /** Whether one of those owns its parts. */
  isOwned: boolean;
  /** Whether one of those is a holder, whose rules have to see equal boxes as one. */
  unifiesBoxes: boolean;
  /** Whether one of those is `deep`. */
  deep: boolean;
  /** Whether one of those is `deep` and `frozen`. */
  sealed: boolean;
  /** The instance that is being changed, if any. */
  readonly target: Guard | undefined;
  /** The topmost owner above the target, if that has to see equal boxes as one. */
  tableOwner: Guard | undefined;
  boxTable: BoxTable | undefined;
  sideEffects: SideEffect[] | undefined;
  /** What each kind of walk has found out so far, so that shared data is walked once. */
  memos: Map<unknown, unknown> | undefined;
}

/** What becomes of a missing value: it is refused, it stays missing, or a fallback takes its place. */
export type Presence = "required" | "optional" | "defaulted";

/** The rule for one part of a container. */
export interface PartRule {
  /** Returns the part to store, or a `Refusal`. */
  convert(item: unknown, context: InputContext): unknown;
  describe(request: SchemaRequest): JsonSchema;
  presence(): Presence;
  /** Set when a missing value is known to stay missing, so that the rule need not be asked. */
  readonly ignoresMissing?: boolean;
  /** Set when the rule is a newtype. */
  readonly type?: Type;
  /** Set when the rule is `String`, `Number`, `Boolean`, `BigInt` or a literal: what `typeof` says of its values. */
  readonly primitive?: string;
  readonly literal?: unknown;
  /** Set when the rule is another library's. */
  readonly isForeign?: boolean;
  /** For a shape: the rules inside it. */
  innerRules?(): readonly PartRule[];
  /** For a shape: the same shape around other rules. */
  withInnerRules?(replace: (member: PartRule) => PartRule): PartRule;
  /** Set when it stores plain data, whatever its members are. */
  readonly isPlain?: boolean;
  /** Set when it reads text, and so turns blank text into a missing value for its member. */
  readonly readsText?: boolean;
  /** The JSON form of what it stores, where `JSON.stringify` would not write that by itself. */
  encode?(item: unknown): unknown;
}

/** A container's rules for its parts. */
export interface PartRules {
  readonly items?: PartRule | undefined;
  readonly keys?: PartRule | undefined;
  readonly fields?: ReadonlyMap<string, PartRule> | undefined;
}

/** Returns the replacement for one part. `isKey` marks a map's key or a set's member. */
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

/** Describes one kind of base to the core. `V` is its plain value. */
export interface Base<V = unknown> {
  readonly native: Class;
  /** The options that it takes beyond the common ones. */
  readonly options: Readonly<Record<string, Expectation>>;
  /** The names of the methods whose results keep the type. */
  readonly keeps: readonly PropertyKey[];
  /** The methods and accessors of its instances. */
  readonly methods: object;
  /** Whether its instances box a primitive. */
  readonly isBox?: boolean;
  /** Whether `super(value)` makes its instance, which is the quickest way there is. */
  readonly superMakes?: boolean;
  /** Whether it is a class that the library does not know, whose values are no plain data. */
  readonly isClass?: boolean;
  /** Whether `new` without a value makes an empty instance. */
  readonly startsEmpty?: boolean;
  /** Adjusts what the root class has inherited from the base, such as its statics. */
  setUpRoot?(root: Class): void;
  /** Compiles the options, where there is more to that than running the rules in order. */
  compile?(base: Base, levels: readonly Level[], name: string): Rules;
  /** Throws if the options, taken together, cannot support this base. */
  require?(options: Level, name: string): void;
  /** Wraps the members of a user's class, where they could change the value unseen. */
  wrapOwn?(method: Method, name: string): Method;

  /** Whether this is a value of the base type, valid or not. */
  is(input: unknown): boolean;
  /** Whether a container's plain value has no parts. */
  isEmpty?(value: V): boolean;
  /** Turns what `new` takes into a value that nobody else holds. */
  accept(input: unknown, type: Type<V>, extra: Extra, origin?: object, context?: InputContext): V | Refusal;
  /** Makes the instance for a checked value. */
  make(value: V, type: Type<V>, extra: Extra, context?: InputContext): object;
  /** A quicker way to do what `attempt` does for a type, for the commonest input. Asked for at the type's first use. */
  fastReader?(type: Type<V>): Reader | undefined;
  /** Runs `act` with a new intake, and gives back what that has claimed if no instance comes of it. */
  withContext?(act: (context: InputContext) => object | Refusal): object | Refusal;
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
  /** Whether this is a JSON form that the type's own `decode` would misread. */
  isOwnForm?(input: unknown, type: Type<V>): boolean;
  /** As `plain`, with those parts encoded that `JSON.stringify` would not write by itself. */
  plainForJson?(self: object): V;
  /** The JSON form, one level deep. The value itself where absent. */
  encode?(value: V): unknown;
  /** What node-postgres should send, where that is not the JSON form. */
  toPostgres?(value: V): unknown;
  /** What the `bson` package should write, where that is not the JSON form. */
  toBSON?(value: V): unknown;
  jsonSchema(type: Type<V>, request: SchemaRequest): JsonSchema;
  /** Describes the `schema` option, where the base can say more than that schema's library does. */
  describeSchema?(schema: StandardSchemaV1, request: SchemaRequest): JsonSchema;

  /** A new plain value with each part replaced. Containers only. */
  mapParts?(value: V, rules: PartRules, visit: Visit): V;
  /** Those of an instance's parts that may be objects. Not to be changed. */
  partsOf?(guard: Guard<V>): readonly unknown[];
  /** Replaces an instance's whole value, unchecked. A base that can change has this, or `commit`. */
  write?(guard: Guard<V>, value: V): void;
  /** Whether all of an instance's state can be replaced. It can where this is absent. */
  isWritable?(guard: Guard<V>): boolean;
  /** Checks a whole value and writes it into an instance, where `write` alone could not be undone. */
  commit?(guard: Guard<V>, draft: unknown): boolean | Refusal;
  /** Checks an instance again after one of its parts has changed. */
  recheck?(guard: Guard<V>): Refusal | undefined;
  /** A plain copy for a transaction to edit, where `plain` will not do. */
  draft?(guard: Guard<V>): V;
  /** Starts to notice changes to an instance that has no rules of its own, as an owner has taken it in. */
  watchWrites?(guard: Guard<V>): void;
}
