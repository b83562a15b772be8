// What every instance has. The classes here exist for the compiler only: a class's methods and accessors, unlike an
// interface's, are not carried over by `{ ...instance }`, so a spread copy does not pass for an instance.

/**
 * What the compiler knows about a newtype's value.
 *
 * @example
 * type Plain = Email["~traits"]["value"]; // string
 */
export interface Traits<Kind = unknown, Value = unknown, Input = unknown, Draft = unknown> {
  readonly kind: Kind;
  /** The plain base value, with its parts as they are stored. */
  readonly value: Value;
  /** What `new` takes. */
  readonly input: Input;
  /** What a transaction hands out. */
  readonly draft: Draft;
  /** What `update` takes. */
  readonly changes: Changes<Input>;
}

/**
 * Some of a record's fields.
 *
 * @example
 * const move: Changes<{ x: number; y: number }> = { x: 1 };
 */
export type Changes<Input> = { [Key in keyof Input]?: Input[Key] | undefined };

/**
 * Marks a type as nominal: one name for each level of refinement. Its keys are strings, not symbols, so that
 * users' declaration files can name them.
 *
 * @example
 * type EmailText = Email["value"]; // string & Brand<1, "Email">
 */
export declare class Brand<Depth extends number, Name extends string> {
  /** For the compiler only. */
  get "~brand"(): { readonly [Level in Depth]: Name };
  /** For the compiler only: fits ancestors, which lack this level, and descendants, but no other name. */
  get "~related"(): { readonly "~brand": { readonly [Level in Depth]?: Name } & object };
}

/**
 * The name of a type that was given none. Such types are told from their parent, but not from each other.
 *
 * @example
 * NewType(String, { validate }); // its brand is Brand<1, Unnamed>
 */
export type Unnamed = "(unnamed)";

/**
 * One level's name as a member of its own. It stands first, so that the compiler explains a mix-up by the two names.
 *
 * @example
 * type Name = Work["~level2"]; // "Work"
 */
export type LevelName<Depth extends number, Name extends string> = { readonly [Level in `~level${Depth}`]: Name };

/**
 * `Brand<0, ""> & Brand<1, Name> & LevelName<1, Name>` in one piece, which the compiler checks much faster.
 *
 * @example
 * const marked: FirstBrand<"Email"> = email;
 */
export declare class FirstBrand<out Name extends string> {
  /** For the compiler only. */
  get "~level1"(): Name;
  /** For the compiler only. */
  get "~brand"(): FirstNames<Name>;
  /** For the compiler only. */
  get "~related"(): FirstRelatives<Name>;
}

/**
 * The `~brand` of a type whose base is no newtype.
 *
 * @example
 * type Name = Email["~brand"][1]; // "Email"
 */
export interface FirstNames<out Name> {
  readonly 0: "";
  readonly 1: Name;
}

/**
 * Its `~related`.
 *
 * @example
 * const relative: FirstRelatives<"Money"> = usd;
 */
export interface FirstRelatives<out Name> {
  readonly "~brand": { readonly 0?: ""; readonly 1?: Name } & object;
}

/**
 * The members of every instance.
 *
 * @example
 * email.equals("ada@example.com"); // true
 */
export declare class Instance<Known extends Traits = Traits> {
  /** For the compiler only. */
  get "~traits"(): Known;
  /** For the compiler only: makes ArkType infer an instance as it is, instead of taking it apart as data. */
  get " brand"(): never;
  /** By value: true for an equal plain value, or an equal instance of an ancestor or descendant class. */
  equals(other: unknown): boolean;
  /** The plain value, as node-postgres asks for it. */
  toPostgres(): unknown;
}

/**
 * The primitive behind a String, Number or BigInt instance.
 *
 * @example
 * readFileSync(path.value);
 */
export declare class Boxed<Value> {
  /** The primitive, branded. Use it for `===`, `fs`, JSX and workers. */
  get value(): Value;
}

/**
 * Marks a frozen type, so that its refinements are frozen too and its parent's changing methods cannot be called.
 *
 * @example
 * class Sealed extends NewType(Scores, { frozen: true }) {} // Scores & Frozen
 */
export declare class Frozen {
  /** For the compiler only. */
  get "~frozen"(): true;
}

/**
 * Marks a deep type, so that its refinements are deep too.
 *
 * @example
 * class Rows extends NewType(Array<number[]>, { deep: true }) {} // ArrayReads & Deep
 */
export declare class Deep {
  /** For the compiler only. */
  get "~deep"(): true;
}

/**
 * Marks a type that keeps one object per value, so that a linter knows `===` to be sound on it.
 *
 * @example
 * class Size extends NewType(String, { name: "Size", intern: true }) {} // StringType & Interned
 */
export declare class Interned {
  /** For the compiler only. */
  get "~interned"(): true;
}

/**
 * The `this` of a changing method.
 *
 * @example
 * sealed.push(1); // does not compile
 */
export type NotFrozen = { readonly "~frozen"?: "a frozen value cannot change" } & object;

/**
 * An instance of any newtype.
 *
 * @example
 * function describe(value: AnyInstance) {
 *   return JSON.stringify(value);
 * }
 */
export interface AnyInstance {
  readonly "~traits": Traits;
}

/**
 * What `new` and `derive` take for an instance's class.
 *
 * @example
 * type Text = InputOf<Email>; // string
 */
export type InputOf<T extends AnyInstance> = T["~traits"]["input"];

/**
 * What `transaction` hands out for an instance.
 *
 * @example
 * const addOne = (draft: DraftOf<Scores>) => draft.push(1);
 */
export type DraftOf<T extends AnyInstance> = T["~traits"]["draft"];

/**
 * A method's result: the newtype, unless `exclude` lists the method.
 *
 * @example
 * type Result = Keep<"trim", "slice", Email, string>; // Email
 */
export type Keep<Method, Excluded, Self, Plain> = Method extends Excluded ? Plain : Self;

/**
 * An instance of an Object, Array, Set or Map newtype.
 *
 * @example
 * const container: ContainerInstance = booking.guests;
 */
export interface ContainerInstance extends AnyInstance {
  readonly "~traits": Traits<"object" | "array" | "set" | "map">;
}

/**
 * A function that edits an instance's draft.
 *
 * @example
 * const addOne: EditOf<Scores> = (draft) => draft.push(1);
 */
export type EditOf<T extends AnyInstance> =
  // While `T` is generic, as `this` is, the condition keeps `update` from checking an object's keys against the function.
  [T] extends [unknown] ? (draft: DraftOf<T>) => unknown : never;
