// The stages of a container's check that see its whole value, once the parts are converted: `validateFields`, `schema`
// and `validate`.

import { unchanged } from "../data/equal.js";
import type { Stages } from "../kernel/check.js";
import type { InputContext, Step } from "../kernel/contract.js";
import { keptKeysOf, setKeptKeys } from "../kernel/kept-keys.js";
import { asBag, type Bag } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { hasPartRules, keepsIdentity, typesOf } from "../kernel/rule-structure.js";
import { admit } from "./admit.js";
import { convertPart, convertParts } from "./convert.js";
import { allAccepted, fieldStateOf } from "./field-view.js";
import { refuseIfTooDeep } from "./measure.js";
import type { CheckCall } from "./normalizing.js";
import { withRecordsRestored } from "./rewritten-kept-keys.js";
import { withBoxesUnified } from "./shared-models.js";
import type { ValidateFields } from "./validate-fields.js";

/**
 * Converts a part of what `schema` returned, as a schema may have replaced a newtype by plain data. Only rules that
 * store newtypes run again.
 */
function convertAfterSchema(item: unknown, rule: PartRule | undefined, context: InputContext): unknown {
  if (item === undefined || keepsIdentity(rule, item)) return item;
  return typesOf(rule).length
    ? convertPart(item, rule, context)
    : (refuseIfTooDeep(item, context) ?? admit(item, context));
}

/** A container's stages after its parts. A list's `uniqueItems` is at the start of `validate`. */
export interface ContainerStages extends Stages {
  readonly validateFields: ValidateFields | undefined;
}

/** The value after `schema`, with its parts converted again, or a refusal. */
function applySchemaStage(schema: Step, value: unknown, { type, extra, origin, context }: CheckCall): unknown {
  const { base, parts } = type;
  if (!hasPartRules(parts) && !context.deep) return schema(value, type, extra, origin, context);
  // On a copy, because a schema may work in place.
  const output = schema(base.accept(value, type, extra), type, extra, origin, context);
  if (output instanceof Refusal) return output;
  const converted = { container: asBag(value), isInPlace: true };
  return convertParts(withRecordsRestored(value, output), type, context, {
    rules: parts,
    converted,
    convert: convertAfterSchema,
  });
}

/**
 * Runs the stages that follow the parts' rules, whose outcome is `partsOutcome`. `isUnified` is false if the value holds a
 * shared model, whose boxes have to be unified for the rules to see.
 */
export function checkWholeValue(
  stages: ContainerStages,
  partsOutcome: unknown,
  isUnified: () => boolean,
  call: CheckCall,
): unknown {
  const { validateFields, schema, validate } = stages;
  const { type, extra, origin, context } = call;
  const show = (value: unknown): Bag => asBag(isUnified() ? value : withBoxesUnified(value, type, context));
  if (partsOutcome instanceof Refusal) {
    const state = validateFields && fieldStateOf(partsOutcome);
    return state
      ? validateFields({ ...state, accepted: show(state.accepted) }, type, extra, partsOutcome)
      : partsOutcome;
  }
  let value: unknown = validateFields?.(allAccepted(show(partsOutcome)), type, extra) ?? partsOutcome;
  if (schema && !(value instanceof Refusal)) {
    value = setKeptKeys(applySchemaStage(schema, value, call), keptKeysOf(asBag(partsOutcome)));
    if (validateFields && !(value instanceof Refusal) && !unchanged(partsOutcome, value))
      value = validateFields(allAccepted(show(value)), type, extra) ?? value;
  }
  if (validate && !(value instanceof Refusal)) {
    // An instance that is being changed notices by itself when a rule changes one of its parts. And a change
    // to a unified copy is thrown away with the copy.
    const needsNoKeeper = !isUnified() || (!!origin && origin === context.target?.self);
    const outcome = needsNoKeeper
      ? validate(show(value), type, extra)
      : type.base.keeper.validate(validate, value, type, extra);
    if (outcome instanceof Refusal) value = outcome;
  }
  // For `checkAsync`, which goes on after this: every field has passed its own rule.
  if (value instanceof Refusal && type.parts.fields) value.fields = { value: asBag(partsOutcome), issues: [] };
  return value;
}
