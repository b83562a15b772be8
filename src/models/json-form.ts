// The option `jsonForm`: a type's own form in JSON, such as epoch seconds for a Date.

import { writeData } from "../data/write-data.js";
import { isOwnJsonForm } from "../kernel/base-kinds.js";
import type { Base, Extra, JsonForm, Step, Type, WriteHook } from "../kernel/contract.js";
import { requireType } from "../kernel/derive.js";
import { findType, isMutable, NO_EXTRA, plainOf, typeOf } from "../kernel/identity.js";
import { chainOf, install, type Method } from "../kernel/properties.js";
import { badDefinition, caught, orThrow, Refusal, refuse } from "../kernel/refusal.js";
import { isNewTypeClass, typeOfClass } from "../kernel/registry.js";
import type { PartRule } from "../kernel/rule.js";
import { isDeferred, isPrimitiveRule, knownRules } from "../kernel/rule-structure.js";
import { synchronous } from "../kernel/verdict.js";
import { tryRule } from "../parts/collect.js";
import { describePart, toPartRule } from "../parts/part-rule.js";
import { writePart } from "../parts/writing.js";
import { readRule } from "./given-rules.js";

interface Given {
  readonly rule: PartRule;
  readonly read: Method;
  readonly write: Method;
}

function readOption(option: unknown, name: string): Given {
  const { rule, read, write, ...others } = Object(option);
  if (typeof read !== "function" || typeof write !== "function" || Object.keys(others).length)
    throw badDefinition(
      name,
      "jsonForm must be { rule, read, write }: a rule for the JSON, and a function for each way",
    );
  return { rule: toPartRule(readRule(rule, name, "jsonForm's rule must be")), read, write };
}

function sameKindAsBase(name: string): TypeError {
  return badDefinition(
    name,
    "jsonForm must be of another kind than the base's value, or parse could not tell the two apart; use normalize, or override toJSON",
  );
}

/** Whether what the rule gives is sure to pass for a value of the base. */
function givesKindOf(base: Base, rule: PartRule): boolean {
  if (isPrimitiveRule(rule)) return base.kind === "box" && base.primitive === rule.primitive;
  return rule.kind === "newtype" && isOwnJsonForm(rule.type) && rule.type.base.native === base.native;
}

/** The step that refuses a value unless it would be read back. */
function readBackCheck({ rule, read, write }: Given): Step {
  let isReadingBack = false;
  const isReadBack = (value: unknown, type: Type, extra: Extra): boolean => {
    const json = synchronous(write(type.base.accept(value, type, NO_EXTRA)), type.name, "jsonForm's write");
    if (type.base.is(json)) throw sameKindAsBase(type.name);
    const passed = tryRule(rule, json);
    if (passed instanceof Refusal) return false;
    const input = plainOf(synchronous(read(passed), type.name, "jsonForm's read"));
    if (type.base.is(input) && type.base.equal(value, input)) return true;
    // What `read` gives may have yet to be normalised and converted.
    const checked = type.check(input, type, extra);
    return !(checked instanceof Refusal) && type.base.equal(value, checked);
  };
  return (value, type, extra) => {
    if (isReadingBack) return value;
    const conflict = (): Refusal => refuse("conflict", "would not be read back from its JSON form");
    isReadingBack = true;
    try {
      return isReadBack(value, type, extra) ? value : conflict();
    } catch (error) {
      return Object.assign(conflict(), { thrown: caught(error).thrown });
    } finally {
      isReadingBack = false;
    }
  };
}

/** Makes the kernel's `JsonForm` of the user's option. Throws for a bad one. */
export function toJsonForm(option: unknown, parent: Type, name: string): JsonForm {
  if (parent.options.jsonForm)
    throw badDefinition(name, "a refinement cannot replace its parent's jsonForm; refine a type that has none");
  const given = readOption(option, name);
  const { rule, read, write } = given;
  const known = knownRules(rule);
  if (known.some((inner) => givesKindOf(parent.base, inner))) throw sameKindAsBase(name);
  if (!known.some(isDeferred) && rule.presence() !== "required")
    throw badDefinition(name, "jsonForm's rule must not be optional; make the field optional instead");

  const hookFor = (hook: WriteHook): Method =>
    function (this: unknown) {
      const type = requireType(this, hook);
      const json = write(plainOf(this));
      // Another library's schema may give something else than it takes.
      if (rule.kind === "foreign") return writeData(json, hook);
      const part = writePart(orThrow(tryRule(rule, json), type, hook), rule, hook);
      // No library calls a hook on what a hook has returned.
      return findType(part) ? Reflect.apply(Object(typeOf(part).class.prototype[hook]), part, []) : part;
    };
  return {
    rule,
    read(input, typeName) {
      const passed = tryRule(rule, input);
      try {
        return passed instanceof Refusal ? passed : plainOf(synchronous(read(passed), typeName, "jsonForm's read"));
      } catch (error) {
        return caught(error);
      }
    },
    check: readBackCheck(given),
    hooks: { toJSON: hookFor("toJSON"), toBSON: hookFor("toBSON"), toPostgres: hookFor("toPostgres") },
    describe: (request) => describePart(rule, rule.kind === "foreign" ? { ...request, side: "input" } : request),
  };
}

/** Finishes a new type that has a JSON form, its own or an inherited one. Throws if the type cannot have one. */
export function setUpJsonForm(type: Type, form: JsonForm): void {
  const { name, options, base, levels } = type;
  if (options.decode)
    throw badDefinition(name, "it cannot have both jsonForm and decode; read the other form in jsonForm");
  if (options.unknownKeys === "keep")
    throw badDefinition(name, 'jsonForm has no place for unknown keys; leave out "keep"');
  if (base.kind === "class" && isMutable(type))
    throw badDefinition(name, "jsonForm is for values, and this type can change in place; declare it mutators: []");
  if (!levels.at(-1)?.jsonForm) return;
  install(type.class.prototype, form.hooks);
  for (const ancestor of chainOf(Object.getPrototypeOf(type.class)))
    if (isNewTypeClass(ancestor)) typeOfClass(ancestor).hasRefinementWithJsonForm = true;
}
