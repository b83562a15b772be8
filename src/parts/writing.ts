// The one walk that prepares a container's parts for JSON, BSON and Postgres. An instance writes itself, through its
// hook. A part that is plain data does not know its type, so it is written by the rule that stored it.

import { isMap, isSet } from "../data/kinds.js";
import { mayHaveMembers, memberNames } from "../data/members.js";
import { writeData, writeIfHookIsMissed } from "../data/write-data.js";
import { isContainerType, isKeyedType, isOwnJsonForm } from "../kernel/base-kinds.js";
import type { ContainerType, PartRules, Type, WriteHook } from "../kernel/contract.js";
import { findType, typeOf } from "../kernel/identity.js";
import { writtenForm } from "../kernel/instance-members.js";
import { asBag, type Bag } from "../kernel/properties.js";
import type { PartRule } from "../kernel/rule.js";
import {
  allRules,
  hasPartRules,
  innermostRules,
  isPrimitiveRule,
  keepsIdentity,
  typesOf,
} from "../kernel/rule-structure.js";
import { encodeByCodec } from "../schema/codecs.js";
import { withOuterNames } from "./aliases.js";
import { revive } from "./revive.js";
import { ruleThatStored } from "./stored-by.js";

/** Whether a user's class has replaced a hook, as a secret does `toJSON`. */
function overridesHook(type: Type, hook: WriteHook): boolean {
  return (
    type.class.prototype[hook] !== (type.options.jsonForm?.hooks ?? type.root)[hook] ||
    (mayHaveMembers(type) && memberNames(type, ({ declared, constructed }) => [...declared, ...constructed]).has(hook))
  );
}

/** The form that an instance of `type` has, for its plain value as `plain(type)` gives it. */
function writeAs(type: Type, value: unknown, hook: WriteHook): unknown {
  if (type.options.jsonForm || overridesHook(type, hook)) return writeIfHookIsMissed(asBag(revive(type, value)), hook);
  return writtenForm(type, isContainerType(type) ? writeParts(value, type, hook, true) : value, hook);
}

/** An instance with a `jsonForm` is written in the form of its slot: an Epoch in a Date field as a Date. */
function writeInstance(instance: Bag, rule: PartRule | undefined, hook: WriteHook): unknown {
  const type = typeOf(instance);
  const { jsonForm } = type.options;
  const slotTypes =
    jsonForm && !overridesHook(type, hook) ? typesOf(rule).filter((one) => instance instanceof one.class) : [];
  const [first] = slotTypes;
  return !first || slotTypes.some(({ options }) => options.jsonForm === jsonForm)
    ? writeIfHookIsMissed(instance, hook)
    : Reflect.apply(Object(first.class.prototype[hook]), instance, []);
}

/**
 * What to hand to a hook's library for a part that `rule` has stored. `isInsidePlain` says that the part lies in the
 * result of `plain`, where every newtype's rule has given plain data.
 */
export function writePart(item: unknown, rule: PartRule | undefined, hook: WriteHook, isInsidePlain = false): unknown {
  if (item == null || keepsIdentity(rule, item)) return item;
  if (findType(item)) return writeInstance(asBag(item), rule, hook);
  const storingRule = rule && ruleThatStored(item, rule, isInsidePlain)?.rule;
  if (storingRule?.kind === "newtype") return writeAs(storingRule.type, item, hook);
  return writeData(storingRule?.kind === "foreign" ? encodeByCodec(item, storingRule.schema, hook) : item, hook);
}

/** Whether every hook's library writes what this rule stores in the right form by itself. */
function needsNoWriting(rule: PartRule): boolean {
  return innermostRules(rule, ({ kind }) => kind === "plain" || kind === "plainBox").every((inner) => {
    if (isPrimitiveRule(inner)) return inner.primitive !== "bigint";
    if (inner.kind === "plainBox") return isOwnJsonForm(inner.inner.type) && !inner.inner.type.userClasses.length;
    if (inner.kind !== "newtype") return inner.kind === "instanceOf";
    const { base, parts } = inner.type;
    // A key could hide a hook.
    if (base.kind !== "container" || base.container !== "object") return true;
    return !!parts.fields && !["toJSON", "toBSON", "toPostgres"].some((hook) => parts.fields?.has(hook));
  });
}

/** For the rules of a container whose parts all write themselves, the types of those parts. False for other rules. */
const selfWriting = new WeakMap<PartRules, readonly Type[] | false>();

export function allWriteThemselves({ parts, options, base }: ContainerType): boolean {
  let types = selfWriting.get(parts);
  if (types === undefined) {
    const rules = allRules(parts);
    const hasRuleForEach = base.container === "map" ? parts.keys && parts.items : rules.length;
    // A `schema` can put anything in a slot.
    types = !!hasRuleForEach && !options.schema && rules.every(needsNoWriting) && [...new Set(rules.flatMap(typesOf))];
    selfWriting.set(parts, types);
  }
  return types && !types.some((type) => type.hasRefinementWithJsonForm);
}

/** A Set's members or a Map's entries, in an array. A new Set or Map would merge keys that are written alike. */
function writeKeyed(
  value: unknown,
  { keys, items }: PartRules,
  write: (item: unknown, rule?: PartRule) => unknown,
): unknown {
  if (isMap(value)) return Array.from(value, ([key, item]) => [write(key, keys), write(item, items)]);
  return isSet(value) ? Array.from(value, (member) => write(member, items)) : value;
}

/** A container's plain value with each part as `writePart` gives it, and a record's fields under their outer names. */
export function writeParts<V>(value: V, type: ContainerType<V>, hook: WriteHook, isInsidePlain = false): V {
  const { base, parts, options } = type;
  // node-postgres sends a record or a map as JSON text, and an array or a set as an array of its own kind.
  const partHook = hook === "toPostgres" && (base.container === "object" || base.container === "map") ? "toJSON" : hook;
  // The casts: a codec as the `schema` takes a value of the base, and only a record has aliases.
  const encoded = options.schema && !hasPartRules(parts) ? (encodeByCodec(value, options.schema, hook) as V) : value;
  let written: V | undefined;
  FAST_PATH: if (!isInsidePlain && partHook !== "toPostgres" && allWriteThemselves(type)) written = encoded;
  const write = (item: unknown, rule: PartRule | undefined): unknown =>
    rule?.kind === "dictionaryKey" ? item : writePart(item, rule, partHook, isInsidePlain);
  // The cast: every hook of a Set or a Map only iterates over its value.
  written ??= isKeyedType(type) ? (writeKeyed(encoded, parts, write) as V) : base.mapParts(encoded, parts, write);
  return withOuterNames(asBag(written), parts) as V;
}
