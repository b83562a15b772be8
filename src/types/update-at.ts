// The signature of `updateAt`. It follows only the path that it is given, so a recursive type costs no more than
// another. It has no overloads, which would bury a misspelt step under "No overload matches this call".

import type { Inside } from "./deep.js";
import type { IsOpen } from "./dictionary.js";
import type { FieldInput } from "./field-input.js";
import type { Traits } from "./instance.js";
import type { Mistake } from "./mistakes.js";
import type { ModelInstance } from "./models.js";
import type { IsUnion } from "./union.js";

type Step = string | number;

/** A place inside a model: what is stored there, and what `update` takes for it. */
interface Place<Stored = unknown, Taken = unknown> {
  readonly stored: Stored;
  readonly taken: Taken;
}

type IndexIn<Key> = Key extends `${infer Index extends number}` ? Index : never;

/** The steps into a container's plain value. */
type StepsIn<Value> = Value extends readonly unknown[]
  ? number extends Value["length"]
    ? number
    : IndexIn<keyof Value>
  : `${keyof Value & Step}`;

/** The keys of a plain value that the steps `At` lead to. An index that is not known may be in a tuple too. */
type KeysAt<Value, At> = [Value, number] extends [readonly unknown[], At]
  ? number
  : KeyFor<Value, Extract<At, StepsIn<Value>>>;

/** The step to a field such as `404` is text, while its key is a number to the compiler. */
type KeyFor<Value, At> = At extends keyof Value ? At : IndexIn<At>;

/** What an input has at a step. That of a list is any iterable. */
type InputAt<Input, At> = At extends keyof Input
  ? Input[At]
  : Input extends Iterable<infer Item>
    ? Item
    : Input[keyof Input];

/** `undefined` for a dictionary that takes any number of keys, since each may be missing and can be removed. */
type MissingKey<Value> = Value extends readonly unknown[]
  ? never
  : IsOpen<`${keyof Value & Step}`> extends true
    ? undefined
    : never;

/** The place at a step. A container that `NewType` made is sealed here, so its parts are read-only. */
type PlaceIn<Known extends Traits, At, Value = Known["value"]> = Value extends unknown
  ? KeysAt<Value, At> extends infer Key extends keyof Value
    ? Key extends unknown
      ? "model" extends keyof Known
        ? Place<Value[Key] | MissingKey<Value>, InputAt<Known["input"], Key> | MissingKey<Value>>
        : Place<
            Inside<Value[Key], true> | MissingKey<Value>,
            Inside<InputAt<Known["input"], Key>, false> | MissingKey<Value>
          >
      : never
    : never
  : never;

/** The places at a step, in each member of a union that has it. */
type PlacesIn<Known, At> = Known extends Traits ? PlaceIn<Known, At> : never;

/**
 * The traits of the containers at these places. One counts only if the place takes its plain input: else it is there by
 * `instanceOf`, or as another library's output.
 */
type ContainersAt<Places> =
  Places extends Place<infer Stored, infer Taken>
    ? Stored extends { readonly "~traits": infer Known extends Traits<"object" | "array"> }
      ? [FieldInput<Stored>] extends [Taken]
        ? Known
        : never
      : never
    : never;

type PlacesAt<Known, Path> = Path extends readonly [infer At, ...infer Rest]
  ? Rest extends []
    ? PlacesIn<Known, At>
    : PlacesAt<ContainersAt<PlacesIn<Known, At>>, Rest>
  : never;

type ValueOf<Known> = Known["value" & keyof Known];

/** Those of the steps `At` that no member of a union has. */
type WrongSteps<Known, At> = At extends unknown ? ([PlacesIn<Known, At>] extends [never] ? At : never) : never;

/** What to ask for in place of a wrong step. Given the names, the compiler suggests the nearest. */
type InPlaceOf<Wrong, Known> = [Known] extends [never]
  ? Mistake<`the step '${Wrong & Step}' leads into what is no model; replace that part whole`>
  : [number] extends [StepsIn<ValueOf<Known>>]
    ? StepsIn<ValueOf<Known>> | Mistake<`the step '${Wrong & Step}' is no index`>
    : StepsIn<ValueOf<Known>>;

type CheckedSteps<Known, Path, Passed extends unknown[]> = Path extends readonly [infer At, ...infer Rest]
  ? [WrongSteps<Known, At>] extends [never]
    ? CheckedSteps<ContainersAt<PlacesIn<Known, At>>, Rest, [...Passed, At]>
    : readonly [...Passed, InPlaceOf<WrongSteps<Known, At>, Known>, ...Rest]
  : Path extends readonly []
    ? readonly [...Passed]
    : Mistake<"the number of steps must be known; write the path as an array, in the call or with as const">;

/**
 * The path itself, if it leads to a place in a model with the traits `Known`. Else it has the steps that exist in place
 * of the first wrong one.
 *
 * @example
 * type Asked = CheckedPath<Money["~traits"], ["cnets"]>; // readonly ["cents" | "currency"]
 */
export type CheckedPath<Known, Path> = [Path] extends [never]
  ? // No path comes here, but the compiler infers `Path` from this branch.
    Path
  : Path extends readonly []
    ? Mistake<"the path needs at least one step">
    : CheckedSteps<Known, Path, []>;

/** A container's plain value in which each part is either as it was stored, or new input. */
type Mixed<Known> = Known extends Traits ? MixedParts<Known, Known["value"]> : never;

type MixedParts<Known extends Traits, Value> = Value extends readonly unknown[]
  ? number extends Value["length"]
    ? readonly StoredOrTaken<Known, number>[]
    : { readonly [At in keyof Value]: StoredOrTaken<Known, IndexIn<At>> }
  : { readonly [Key in keyof Value]: Exclude<StoredOrTaken<Known, `${Key & Step}`>, MissingKey<Value>> };

type StoredOrTaken<Known, At> = PlacesIn<Known, At> extends Place<infer Stored, infer Taken> ? Stored | Taken : never;

/** Without this, any function would pass for a record whose only required field is `name` or `length`. */
interface NoFunction {
  readonly [Symbol.hasInstance]?: never;
}

/** `unknown` is spelt out, because it would swallow the function beside it, and leave its parameter without a type. */
type NewValue<Taken> = unknown extends Taken
  ? NonNullable<unknown> | null | undefined
  : Taken extends unknown
    ? (() => void) extends Taken
      ? Taken & NoFunction
      : Taken
    : never;

/**
 * What `updateAt` takes for the place at a path, in a model with the traits `Known`: a value, or a function that makes
 * one from the stored part.
 *
 * @example
 * const double: ChangeAt<Money["~traits"], ["cents"]> = (cents) => cents.mul(2);
 */
export type ChangeAt<Known, Path> = [PlacesAt<Known, Path>] extends [infer Places extends Place]
  ? NewValue<Places["taken"]> | ((part: Places["stored"]) => Places["taken"] | Mixed<ContainersAt<Places>>)
  : never;

/**
 * Stands for the traits of all members of a union.
 *
 * @example
 * type Either = UnionTraits<(Card | Bank)["~traits"]>;
 */
export interface UnionTraits<All> {
  /** For the compiler only. */
  readonly "~members": All;
}

/**
 * The constraint on the traits that `updateAt` infers. They are inferred apart from `T`, so that they are known even
 * while `T` is generic, as `this` is. For a union the compiler infers those of one member; they fail this constraint,
 * and it takes the constraint instead. A generic `T` passes, because an indexed access takes what either branch does.
 */
type TraitsBound<T extends ModelInstance> = ([IsUnion<T>] extends [never]
  ? { readonly bound: Traits }
  : { readonly bound: UnionTraits<T["~traits"]> })["bound"];

type MemberTraits<Known> = Known extends UnionTraits<infer All> ? All : Known;

/**
 * The type of `updateAt`.
 *
 * @example
 * const replace: UpdateAtFunction = updateAt;
 */
export interface UpdateAtFunction {
  /**
   * A new model of the same class, with one place inside it replaced. A step is a field's name, an index or a
   * dictionary's key. A function gets the part as it is stored. `undefined` removes an optional field or a key.
   *
   * @example
   * updateAt(order, ["lines", 3, "quantity"], 5);
   * updateAt(order, ["lines"], (lines) => [...lines, line]);
   */
  // biome-ignore lint/style/useShorthandFunctionType: only a call signature has hover text of its own at a call
  <T extends ModelInstance, Known extends TraitsBound<T>, const Path extends readonly Step[]>(
    model: T & { readonly "~traits": MemberTraits<Known> },
    path: CheckedPath<MemberTraits<Known>, Path>,
    change: NoInfer<ChangeAt<MemberTraits<Known>, Path>>,
  ): T;
}
