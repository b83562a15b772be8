// The parts that are not written to JSON as they are stored: one under `plain`, which is written as its newtype would
// be, and the output of a Zod codec, which is encoded. `JsonOf` cannot tell that from the stored type.
//
// So the types of a rule and the traits of a container have a mark, `written`. It is `[Written]` for such a part, and
// else `unknown`, which leaves any other mark as it is when a refinement's traits are intersected with its parent's.

/**
 * The mark of a rule's types or of a container's traits.
 *
 * @example
 * type Mark = WrittenMark<TypesOf<Plain<typeof Epoch>>>; // [Epoch]
 */
export type WrittenMark<Types> = // A declaration file that was written without `exactOptionalPropertyTypes` has `undefined` there.
  Types extends { readonly written?: infer Mark } ? Exclude<Mark, undefined> : unknown;

type OrStored<Mark, Stored> = Mark extends [infer Written] ? Written : Stored;

/**
 * What is written for a rule with these types.
 *
 * @example
 * type Written = WrittenBy<TypesOf<typeof Email>>; // Email
 */
export type WrittenBy<Types> = Types extends { readonly stored: infer Stored }
  ? OrStored<WrittenMark<Types>, Stored>
  : never;

type IsMarked<Types> = Types extends unknown ? (WrittenMark<Types> extends [unknown] ? true : false) : never;

/**
 * The mark of a shape or a collection: `[Written]` if any of the rules inside it, which have these `Types`, has one.
 *
 * @example
 * type Mark = MarkAround<TypesOf<Plain<typeof Epoch>>, Epoch[]>; // [Epoch[]]
 */
export type MarkAround<Types, Written> = true extends IsMarked<Types> ? [Written] : unknown;

/**
 * The plain value of a container with these traits, with each part as it is written. A record and a tuple have a mark
 * for each part, in `writtenParts`.
 *
 * @example
 * type Value = WrittenValue<Row["~traits"]>; // { at: Epoch }, where the field is plain(Epoch)
 */
export type WrittenValue<Known extends { readonly value: unknown }> = Known extends {
  readonly writtenParts?: infer Marks extends object;
}
  ? WrittenParts<Known["value"], Marks>
  : OrStored<WrittenMark<Known>, Known["value"]>;

/**
 * A record's or a tuple's plain value under the marks of its parts.
 *
 * @example
 * type Value = WrittenParts<{ at: Date }, { at: [Epoch] }>; // { at: Epoch }
 */
export type WrittenParts<Value, Marks> = {
  [Key in keyof Value]: Key extends keyof Marks ? OrStored<Marks[Key], Value[Key]> : Value[Key];
};
