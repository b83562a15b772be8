// What `instanceOf` and the shapes around other rules return.

import type { Inside } from "./deep.js";
import type { AnyInstance } from "./instance.js";
import type { ParseResult } from "./issue.js";
import type { JsonSchema, JsonSchemaOptions } from "./json-schema.js";
import type { InModel, InModelWith } from "./model-rules.js";
import type {
  ClassOf,
  HoldsLazy,
  IsLazy,
  MayBeMissing,
  MayHoldLazy,
  MayReachLazy,
  RuleTypes,
  TypesOf,
} from "./rule.js";
import type { StandardProps } from "./standard.js";
import type { IsData, Opened, PlainOf, Primitive, Unwrapped } from "./unwrapped.js";
import type { MarkAround, WrittenBy, WrittenMark } from "./written.js";

/**
 * Any shape.
 *
 * @example
 * function parseAll<S extends Shape>(shape: S, rows: unknown[]): OutputOf<S>[] {
 *   return rows.map(shape.parse);
 * }
 */
export interface Shape {
  /** For the compiler only. */
  readonly "~types": RuleTypes;
  /** For the compiler only: `true` for each side on which a field with this rule is optional, else `never`. */
  readonly "~missing": { readonly input: unknown; readonly output: unknown };
  readonly "~standard": StandardProps<this["~types"]>;
  /** The output for any input. Throws `ValidationError`. Works detached. */
  readonly parse: (input: unknown) => this["~types"]["stored"];
  /** As `parse`, but bad input gives issues and never throws. */
  readonly safeParse: (input: unknown) => ParseResult<this["~types"]["stored"]>;
  /** Describes the JSON form. The default target is `draft-2020-12`. */
  readonly jsonSchema: (options?: JsonSchemaOptions) => JsonSchema;
}

/**
 * What a shape gives.
 *
 * @example
 * const Payment = oneOf(Card, Bank);
 * type Payment = OutputOf<typeof Payment>; // Card | Bank
 */
export type OutputOf<S extends Shape> = S["~types"]["stored"];

/** The mark around rules with these types. Through `infer`, which lets the compiler accept `out` on the shapes. */
type MarkWith<Types, Also, Without> = [Types] extends [infer All]
  ? MarkAround<All, Exclude<WrittenBy<All>, Without> | Also>
  : never;

/**
 * A rule's types, each with one more member.
 *
 * @example
 * type Stored = TypesWith<typeof Email, null>["stored"]; // Email | null
 */
export interface TypesWith<out R, out Also> {
  readonly stored: TypesOf<R>["stored"] | Also;
  readonly taken: TypesOf<R>["taken"] | Also;
  readonly drafted: TypesOf<R>["drafted"] | Also;
  readonly sent: TypesOf<R>["sent"] | Also;
  readonly written?: MarkWith<TypesOf<R>, Also, never>;
}

/** A shape around other rules. */
interface Around<out R> extends Shape, MayHoldLazy<IsLazy<R>>, MayReachLazy<R> {}

/** One with which a field is optional where it would be with those rules. */
interface PassingOn<out R> extends Around<R> {
  readonly "~missing": { readonly input: MayBeMissing<R, "input">; readonly output: MayBeMissing<R, "output"> };
}

/**
 * The rule inside all shapes that only wrap it, such as `withMessages`. Any other rule is itself.
 *
 * @example
 * type Inner = Wrapped<FromText<Compiled<typeof Order>>>; // typeof Order
 */
export type Wrapped<R> = R extends { readonly "~wrapped"?: infer Inner } ? Inner : R;

/**
 * A shape that only wraps one rule.
 *
 * @example
 * const shape: Wrapping<typeof Order> = compile(Order);
 */
export interface Wrapping<out R> extends PassingOn<R> {
  /** For the compiler only. It is optional, so that any shape with the same types still fits. */
  readonly "~wrapped"?: Wrapped<R>;
}

/**
 * What `optional(rule)` returns.
 *
 * @example
 * optional(Email).parse(input); // Email | undefined
 */
export interface Optional<out R> extends Around<R> {
  readonly "~types": TypesWith<R, undefined>;
  readonly "~inModel": InModelWith<R, undefined>;
  readonly "~missing": { readonly input: true; readonly output: true };
}

/**
 * What `optional(rule, fallback)` returns.
 *
 * @example
 * optional(Boolean, true).parse(input); // boolean
 */
export interface Defaulted<out R> extends Around<R> {
  readonly "~types": {
    readonly stored: Exclude<TypesOf<R>["stored"], undefined>;
    readonly taken: TypesOf<R>["taken"] | undefined;
    readonly drafted: Exclude<TypesOf<R>["drafted"], undefined>;
    readonly sent: TypesOf<R>["sent"] | undefined;
    readonly written?: MarkWith<TypesOf<R>, never, undefined>;
  };
  readonly "~inModel": {
    readonly stored: Exclude<InModel<R, "stored">, undefined>;
    readonly taken: InModel<R, "taken"> | undefined;
    readonly drafted: Exclude<InModel<R, "drafted">, undefined>;
    readonly sent: InModel<R, "sent"> | undefined;
    readonly kept: InModel<R, "kept">;
  };
  readonly "~missing": { readonly input: true; readonly output: never };
}

/**
 * A value for a rule, or a function that makes one.
 *
 * @example
 * optional(When, () => new Date());
 */
export type Fallback<R> = NoInfer<OrMaker<Exclude<TypesOf<R>["taken"], undefined>>>;
type OrMaker<Value> = Value | (() => Value);

/**
 * The fallbacks that end a recursion. For a rule that holds a `lazy` they are taken on trust: checking them would
 * need the class that is being defined.
 *
 * @example
 * optional(Categories, []);
 */
export type EmptyFallback = OrMaker<readonly never[]> | null;

/**
 * What `nullable` returns.
 *
 * @example
 * nullable(Email).parse(input); // Email | null
 */
export interface Nullable<out R> extends PassingOn<R> {
  readonly "~types": TypesWith<R, null>;
  readonly "~inModel": InModelWith<R, null>;
}

/**
 * A `oneOf`, for the union of its rules.
 *
 * @example
 * oneOf(Card, Bank, "none").parse(input); // Card | Bank | "none"
 */
export interface OneOf<out R> extends PassingOn<R> {
  readonly "~types": TypesWith<R, never>;
  readonly "~inModel": InModelWith<R, never>;
}

/**
 * The rules of a `oneOf`. It remembers their order, but two of these are compared without it.
 *
 * @example
 * type Status = RuleOrder<readonly ["open", "paid"]>["rule"]; // "open" | "paid"
 */
export interface RuleOrder<Rules extends readonly unknown[]> {
  readonly rule: Rules[number];
  /** Always empty. A mapped type makes the compiler compare the members here, when the two tuples differ. */
  readonly unordered: { [Key in keyof Rules as never]-?: never };
}

/**
 * A `oneOf` with its `members`. Because of `out`, it fits one that has the same rules in another order.
 *
 * @example
 * const status: OrderedOneOf<RuleOrder<readonly ["open", "paid"]>> = oneOf("open", "paid");
 */
export interface OrderedOneOf<out Order extends { readonly rule: unknown }> extends OneOf<Order["rule"]> {
  /** The rules as they were written: the options of a `<select>`. */
  readonly members: Order extends RuleOrder<infer Rules> ? Rules : never;
}

/**
 * What `oneOf` returns, for its rules in order.
 *
 * @example
 * oneOf("open", "paid").members; // readonly ["open", "paid"]
 */
export type UnionOf<Rules extends readonly unknown[]> = OrderedOneOf<RuleOrder<Rules>>;

/**
 * What `instanceOf` returns.
 *
 * @example
 * instanceOf(File).parse(input); // File
 */
export interface Kept<out T> extends Shape, MayHoldLazy<false> {
  readonly "~types": RuleTypes<T>;
  readonly "~inModel": RuleTypes<T> & { readonly kept: T };
  readonly "~missing": { readonly input: never; readonly output: never };
}

/**
 * The function that `lazy` takes. It has no call signature, because the compiler would then read the function's body
 * at once, and meet the class that is being defined.
 *
 * @example
 * lazy(() => Category);
 */
export type RuleGetter = CallableFunction & { readonly "~standard"?: "lazy takes a function that returns the rule" };

type RuleFrom<Get> = Get extends () => infer R ? R : never;

/**
 * What `lazy` returns.
 *
 * @example
 * class Category extends NewType(Object, { fields: { parent: optional(lazy(() => Category)) } }) {}
 */
export interface Lazy<out Get> extends Shape, HoldsLazy {
  // Written out, so that the function's result is not asked for until one of these is read.
  readonly "~types": {
    readonly stored: TypesOf<RuleFrom<Get>>["stored"];
    readonly taken: TypesOf<RuleFrom<Get>>["taken"];
    readonly drafted: TypesOf<RuleFrom<Get>>["drafted"];
    readonly sent: TypesOf<RuleFrom<Get>>["sent"];
    readonly written?: WrittenMark<TypesOf<RuleFrom<Get>>>;
  };
  readonly "~inModel": {
    readonly stored: InModel<RuleFrom<Get>, "stored">;
    readonly taken: InModel<RuleFrom<Get>, "taken">;
    readonly drafted: InModel<RuleFrom<Get>, "drafted">;
    readonly sent: InModel<RuleFrom<Get>, "sent">;
    readonly kept: InModel<RuleFrom<Get>, "kept">;
  };
  readonly "~missing": {
    readonly input: MayBeMissing<RuleFrom<Get>, "input">;
    readonly output: MayBeMissing<RuleFrom<Get>, "output">;
  };
}

/**
 * What `plain` returns.
 *
 * @example
 * plain(Email).parse(input); // Email["value"]
 */
export interface Plain<out R> extends Wrapping<R> {
  readonly "~types": {
    readonly stored: PlainOf<TypesOf<R>["stored"]>;
    readonly taken: TypesOf<R>["taken"];
    readonly drafted: Unwrapped<TypesOf<R>["drafted"]>;
    readonly sent: TypesOf<R>["sent"];
    readonly written?: [Opened<WrittenBy<TypesOf<R>>, "written">];
  };
  readonly "~inModel": {
    readonly stored: Inside<PlainOf<TypesOf<R>["stored"]>, true>;
    readonly taken: InModel<R, "taken">;
    readonly drafted: InModel<R, "drafted">;
    readonly sent: InModel<R, "sent">;
    readonly kept: InModel<R, "kept">;
  };
  /** For a String, Number or BigInt type: whether the input is a primitive that `parse` would return unchanged. */
  readonly is: R extends ClassOf<{
    readonly "~traits": { readonly kind: "string" | "number" | "bigint" };
    readonly value: infer Value;
  }>
    ? (input: unknown) => input is Value
    : undefined;
}

/**
 * A `URLSearchParams` or a `FormData`, told by its methods, so that these types need neither the DOM's nor Node's.
 *
 * @example
 * const query: FormEntries = new URLSearchParams("page=2");
 */
export interface FormEntries {
  getAll(name: string): unknown[];
  has(name: string): boolean;
}

/**
 * An input, or the same as text.
 *
 * @example
 * type Sent = OrText<number | undefined>; // number | string | undefined
 */
export type OrText<T> = T extends Primitive
  ? T | string
  : T extends AnyInstance
    ? T
    : T extends Iterable<infer Item>
      ? (Iterable<OrText<Item>> & object) | string
      : T extends object
        ? IsData<T> extends true
          ? TextFields<T> | FormEntries
          : T | string
        : T;

/**
 * A record's input, in which each field may be text.
 *
 * @example
 * const row: TextFields<{ port: number }> = { port: "80" };
 */
export type TextFields<T> = { [Key in keyof T]: OrText<T[Key]> };

/**
 * What `fromText` and `fromForm` return.
 *
 * @example
 * fromText(Port).parse("8080"); // Port
 */
export interface FromText<out R> extends Wrapping<R> {
  readonly "~types": {
    readonly stored: TypesOf<R>["stored"];
    readonly taken: OrText<TypesOf<R>["taken"]>;
    readonly drafted: TypesOf<R>["drafted"];
    readonly sent: OrText<TypesOf<R>["sent"]>;
    readonly written?: WrittenMark<TypesOf<R>>;
  };
  readonly "~inModel": {
    readonly stored: InModel<R, "stored">;
    /** Text stays as it is, so that it takes no other brand. */
    readonly taken: InModel<R, "taken"> extends infer T ? (T extends string ? T : OrText<T>) : never;
    readonly drafted: InModel<R, "drafted">;
    readonly sent: InModel<R, "sent"> extends infer T ? OrText<T> : never;
    readonly kept: InModel<R, "kept">;
  };
}

/**
 * The instances of a class. Its `prototype` is the second choice, because that of a generic class has no type
 * arguments.
 *
 * @example
 * type Upload = InstanceOfClass<typeof File>; // File
 */
export type InstanceOfClass<C extends { readonly prototype: object }> = C extends MapConstructor
  ? Map<unknown, unknown>
  : C extends abstract new (
        ...args: never
      ) => infer I
    ? I
    : C["prototype"];

/**
 * What `withMessages` returns.
 *
 * @example
 * withMessages(Email, german).parse(input); // Email
 */
export interface WithMessages<out R> extends Wrapping<R> {
  readonly "~types": TypesWith<R, never>;
  readonly "~inModel": InModelWith<R, never>;
}

/**
 * What `compile` returns.
 *
 * @example
 * compile(Order).parse(input); // Order
 */
export interface Compiled<out R> extends Wrapping<R> {
  readonly "~types": TypesWith<R, never>;
  readonly "~inModel": InModelWith<R, never>;
}

/**
 * What `annotate` returns.
 *
 * @example
 * annotate(Email, { description: "Gets the receipt" }).parse(input); // Email
 */
export interface Annotated<out R> extends Wrapping<R> {
  readonly "~types": TypesWith<R, never>;
  readonly "~inModel": InModelWith<R, never>;
  /** The guard of the shape inside, if it has one. */
  readonly is: MemberOf<R, "is">;
  /** The rules of the `oneOf` inside, if it is one. */
  readonly members: MemberOf<R, "members">;
}

/** A member of one of our shapes. That of a class or of another library's schema does not count. */
type MemberOf<R, Key extends string> = R extends { readonly "~types": unknown }
  ? R extends { readonly [Name in Key]: infer Member }
    ? Member
    : undefined
  : undefined;
