import { defineOnAnyBase } from "./any-base.js";
import type { NewTypeFunction } from "./types/index.js";

export { intercept } from "./changeable/intercept.js";
export { compile } from "./compile/compile.js";
export { annotate } from "./constraints/annotate.js";
export { integer, number } from "./constraints/number.js";
export { string } from "./constraints/string.js";
export { unwrap } from "./data/unwrap.js";
export { transaction } from "./drafts/transaction.js";
export { update } from "./drafts/update.js";
export { checkAsync } from "./forms/check-async.js";
export { issuesByField } from "./forms/issues-by-field.js";
export { derive } from "./kernel/derive.js";
export { exclude, isExcluded } from "./kernel/exclude.js";
export { family } from "./kernel/family.js";
export { ValidationError } from "./kernel/validation-error.js";
export { dictionary } from "./models/dictionary.js";
export { list } from "./models/list.js";
export { record } from "./models/record.js";
export { tuple } from "./models/tuple.js";
export { updateAt } from "./models/update-at.js";
export { jsonOf } from "./plain/json-of.js";
export { plain } from "./plain/plain.js";
export { fieldsOf } from "./shapes/fields-of.js";
export { instanceOf } from "./shapes/instance-of.js";
export { lazy } from "./shapes/lazy.js";
export { nullable } from "./shapes/nullable.js";
export { oneOf } from "./shapes/one-of.js";
export { optional } from "./shapes/optional.js";
export { partial } from "./shapes/partial.js";
export { omit, pick } from "./shapes/pick.js";
export { withMessages } from "./shapes/with-messages.js";
export { fromForm } from "./text/from-form.js";
export { fromText } from "./text/from-text.js";
export type * from "./types/index.js";
export { fromNulls } from "./wire/from-nulls.js";
export { fromObject } from "./wire/from-object.js";
export { openApiComponents } from "./wire/open-api.js";

/** Defines a checked subtype of a built-in, of any class or of another newtype. */
export const NewType = ((base: unknown, options?: unknown) =>
  // The cast: this is where the static types meet the code.
  defineOnAnyBase(base, options)) as unknown as NewTypeFunction;
