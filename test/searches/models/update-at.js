// Compares `updateAt` with a `parse` of the edited JSON. What that cannot show is checked apart: all that is off the
// path is shared, each model on it runs its rules once, an amount keeps its currency, and the old value is unchanged.
import { attempt } from "../laws/laws.js";
import { entriesOf, hasParts, isObject, partsOf } from "../laws/values.js";
import { KEYS, outerName } from "./containers.js";
import { defineModelLeaves } from "./leaves.js";
import { partAt, randomPath, steppableTypeOf } from "./paths.js";
import { Scenario } from "./scenario.js";
import { holds } from "./shapes.js";
import { keptIn } from "./traits.js";
import { Inputs, TypeMaker } from "./types.js";
import { hasEqualKeys, objectsIn, show } from "./values.js";

const MOST_ROOTS = 6;
const LONGEST_TEXT = 4000;

/** JSON does not say which currency an amount had, and `parse` takes the first. */
const showAsParsed = (value) => show(value).replaceAll("Eur(", "Usd(");
const countEuros = (value) => show(value).split("Eur(").length;

/** Now and then a part is one that hardly a rule takes. */
class FaultyInputs extends Inputs {
  of(type) {
    return this.oneIn(40) ? /bad/ : super.of(type);
  }
}

/** A function's result is an edit of such a record, and no new input: it has the old kept keys, and no earlier form. */
const takesOtherKeys = (type) => holds(type, ({ options }) => options?.unknownKeys === "keep" || options?.earlier);

/**
 * Each returns the `change` for `updateAt`, and `edit`, which does the same to the part's JSON; or nothing, where it
 * does not apply. `inner` is the type of the old part, if that is a model.
 */
export const CHANGES = {
  value({ inputs, slot }) {
    const input = inputs.of(slot);
    return { change: input, edit: () => input, text: show(input) };
  },
  undefined: () => ({ change: undefined, edit: () => undefined, text: "undefined" }),
  "function, new value"({ inputs, slot }) {
    if (takesOtherKeys(slot)) return undefined;
    const input = inputs.of(slot);
    return { change: () => input, edit: () => input, text: `() => ${show(input)}` };
  },
  "function, same part": () => ({ change: (part) => part, edit: (json) => json, text: "(it) => it" }),
  "function, reversed list"({ inner }) {
    const edit = (list) => [...list].reverse();
    return inner?.base === "list" && { change: edit, edit, text: "(it) => [...it].reverse()" };
  },
  "function, longer list"({ inputs, inner }) {
    if (inner?.base !== "list") return undefined;
    const item = inputs.of(inner.item);
    const edit = (list) => [item, ...list];
    return { change: edit, edit, text: `(it) => [${show(item)}, ...it]` };
  },
  "function, spread"({ inputs, inner }) {
    if (inner?.base !== "record" && inner?.base !== "dictionary") return undefined;
    const key = inputs.pick(inner.slots ? Object.keys(inner.slots) : KEYS);
    const slot = inner.item ?? inner.slots[key];
    if (takesOtherKeys(slot)) return undefined;
    const part = inputs.of(slot);
    return {
      change: (old) => ({ ...old, [key]: part }),
      edit: (json) => ({ ...json, [outerName(inner, key)]: part }),
      text: `(it) => ({ ...it, ${key}: ${show(part)} })`,
    };
  },
};

/** The JSON of each model on the path, the outermost first, with the edit made at the path's end. */
function editedJson(json, [{ type, key }, ...rest], edit) {
  const name = outerName(type, `${key}`);
  const old = Object.hasOwn(json, name) ? json[name] : undefined;
  const inner = rest.length ? editedJson(old, rest, edit) : [];
  const part = rest.length ? inner[0] : edit(old);
  if (Array.isArray(json)) return [json.with(key, part), ...inner];
  const edited = { ...json, [name]: part };
  if (part === undefined) delete edited[name];
  return [edited, ...inner];
}

/** The same for an issue whether its path has fields' names or outer names. */
function showIssue({ code, path = [] }) {
  return `${code} at ${path.join(".").replaceAll("+", "part").replaceAll("_", "").toLowerCase()}`;
}

const rewrites = ({ options }) => !!(options.normalize ?? options.schema);

/**
 * docs/limits.md: a typed array can be written by index, so two models had better not have the same one. And a model
 * with `normalize` or `schema` may store an equal copy, which it does to make equal boxes one object.
 */
function mayBeCopied(part, isUnderRewriter) {
  const isBox = (object) => [String, Number, BigInt].some((Base) => object instanceof Base);
  return [...objectsIn([part])].some((object) => ArrayBuffer.isView(object) || (isUnderRewriter && isBox(object)));
}

class UpdateAtScenario extends Scenario {
  inputs = new FaultyInputs();
  /** The latest models, each with its `type`. */
  roots = [];
  /** The types whose `validate` has run, in order. */
  validated = [];

  constructor(library, leaves, seed, tally) {
    super(library, tally);
    const onRule = (type, option) => option === "validate" && this.validated.push(type);
    this.begin(new TypeMaker(library, seed, onRule).fill(leaves), this.inputs);
    this.rootTypes = this.types.filter(({ storage, base }) => storage === "model" && !/set|map/.test(base));
  }

  addRoot(type, value) {
    if (show(value).length < LONGEST_TEXT && !hasEqualKeys(value))
      this.roots = [...this.roots.slice(1 - MOST_ROOTS), { type, value }];
  }

  take(step) {
    const { inputs, rootTypes } = this;
    const root = step.type || inputs.oneIn(12) ? undefined : inputs.pick(this.roots);
    const steps = root ? randomPath(inputs, root.type, root.value) : [];
    if (!steps.length) this.create(step.type ?? inputs.pick(rootTypes));
    else if (inputs.oneIn(10)) this.takeWrongPath(steps);
    else this.takePath(steps);
    return rootTypes.length > 0;
  }

  create(type) {
    if (!this.rootTypes.includes(type)) return;
    const input = this.inputs.of(type);
    this.lines = [`${type.name}.parse(${show(input)})`];
    const { result } = this.attempt(() => type.rule.parse(input));
    this.tally.count("parse", !result);
    if (result) this.addRoot(type, result);
  }

  updateAt(model, path, change, text) {
    const before = show(model);
    this.lines = [`updateAt(${before}, ${show(path)}, ${text})`];
    this.validated = [];
    const outcome = attempt(() => this.library.updateAt(model, path, change));
    this.check(show(model) === before, () => `the old value has become ${show(model)}`);
    return { ...outcome, validated: [...this.validated] };
  }

  /** Goes one step further than there is a model to go into, or past the end of a list. */
  takeWrongPath(steps) {
    const part = partAt(steps.at(-1));
    // A leaf such as `person` is a model too, and a step into it is no mistake.
    const isModel = hasParts(part) && "toPostgres" in part && !(Symbol.iterator in part) && !(part instanceof URL);
    const isList = Array.isArray(part) && "toPostgres" in part;
    if (isModel) return this.takePath(steps);
    const path = [...steps.map(({ key }) => key), isList ? this.inputs.pick([-1, part.length]) : "x"];
    const { error } = this.updateAt(steps[0].model, path, 1, "1");
    const isMissing = isList || part === undefined || part === null;
    this.tally.count(isMissing ? "path to nothing" : "path into no model", !!error);
    if (isMissing) return this.checkRefusal(error, steps[0].type, [showIssue({ code: "required", path })]);
    const isMisuse = error instanceof TypeError && error.message.includes("is no model");
    this.check(isMisuse, () => `a step into what is no model gives ${error ?? "no error"}`, error);
  }

  takePath(steps) {
    const { inputs } = this;
    const [{ type, model }, last] = [steps[0], steps.at(-1)];
    const old = partAt(last);
    const place = { inputs, slot: last.slot, inner: steppableTypeOf(last.slot, old) };
    const offers = Object.entries(CHANGES).map(([kind, offer]) => [kind, offer(place)]);
    const [kind, { change, edit, text }] = inputs.pick(offers.filter(([, offer]) => offer));

    const given = [];
    const watched = typeof change === "function" ? (part) => change(given[given.push(part) - 1]) : change;
    const path = steps.map(({ key }) => key);
    const { result, error, validated } = this.updateAt(model, path, watched, text);
    this.tally.count(kind, !!error);
    const isGivenPart = watched === change || (given.length === 1 && given[0] === old);
    this.check(isGivenPart, () => `the function is not called once with the stored part, but with ${show(given)}`);

    const { value, issues } = this.parseEdited(steps, edit);
    if (issues) return this.checkRefusal(error, type, issues, last.type.traits.includes("sorted"));
    this.check(!error, () => `the edited JSON parses, but updateAt throws ${error}`, error);
    const isAsParsed = showAsParsed(result) === showAsParsed(value);
    this.check(isAsParsed, () => `it gives ${show(result)}, but the edited JSON parses to ${show(value)}`);
    const [kept, expected] = [result, value].map((one) => keptIn(this.library.jsonOf(one)));
    this.check(kept === expected, () => `it keeps the keys ${kept}, in place of ${expected}`);
    this.checkSharing(steps, result);
    this.checkRuleOrder(steps, validated);
    const keepsEuros = kind === "function, same part" || (old instanceof Number && typeof change === "number");
    this.check(!keepsEuros || countEuros(result) === countEuros(model), () => `a currency is lost in ${show(result)}`);
    this.addRoot(type, result);
  }

  /**
   * Parses the edited JSON of each model on the path, from the inside out, as each keeps its class even where a union
   * has another that would do. Returns the outermost `value`, or the first `issues` as text.
   */
  parseEdited(steps, edit) {
    const edited = editedJson(this.library.jsonOf(steps[0].model), steps, edit);
    let value;
    for (const [at, { type }] of [...steps.entries()].reverse()) {
      const outcome = type.rule.safeParse(edited[at]);
      const above = steps.slice(0, at).map(({ key }) => key);
      if (!outcome.success)
        return { issues: outcome.issues.map(({ code, path = [] }) => showIssue({ code, path: [...above, ...path] })) };
      value = outcome.value;
    }
    return { value };
  }

  checkRefusal(error, type, expected, mayMoveItems) {
    const isRefusal = error instanceof this.library.ValidationError;
    this.check(isRefusal, () => `it gives ${error ?? "no error"}, in place of ${expected}`, error);
    this.check(error.type === type.name && error.operation === "updateAt", () => `it names another call: ${error}`);
    const showAll = (issues) => `${issues.map((text) => (mayMoveItems ? text.replace(/\d+/g, "*") : text)).sort()}`;
    const found = error.issues.map(showIssue);
    this.check(showAll(found) === showAll(expected), () => `its issues are ${found}, in place of ${expected}`);
  }

  checkSharing([{ type, model, key }, ...rest], remade, isUnderRewriter = false) {
    const mayCopy = isUnderRewriter || rewrites(type);
    const isSorted = type.traits.includes("sorted");
    const remaining = partsOf(remade);
    for (const [at, part] of entriesOf(model).filter(([at, part]) => at !== key && isObject(part))) {
      const candidates = isSorted ? remaining : [remade[at]];
      const isCopy = (one) => mayBeCopied(part, mayCopy) && show(one) === show(part);
      const kept = candidates.includes(part) ? part : candidates.find(isCopy);
      this.check(kept, () => `${show(part)} at ${at} of ${type.name} is not shared`);
      remaining.splice(remaining.indexOf(kept), 1);
    }
    if (rest.length) this.checkSharing(rest, isSorted ? remaining.find(isObject) : remade[key], mayCopy);
  }

  /** The rules of the new part run first. No type is inside itself, so it has none of the types on the path. */
  checkRuleOrder(steps, allValidated) {
    const types = steps.map(({ type }) => type).reverse();
    // The equal copy that `mayBeCopied` allows is made by the constructor, if the class has one, and so is checked.
    const runsOnce = (type) => !(type.traits.includes("withConstructor") && types.some(rewrites));
    const [onPath, validated] = [types.filter(runsOnce), allValidated.filter(runsOnce)];
    const namesOf = (types) => types.map(({ name }) => name).join(", ");
    const expected = namesOf(onPath.filter(({ options }) => options.validate));
    const first = validated.findIndex((type) => onPath.includes(type));
    const found = first < 0 ? "" : namesOf(validated.slice(first));
    this.check(found === expected, () => `validate runs for ${found}, in place of ${expected}`);
  }
}

export function updateAtScenarios(library) {
  const all = defineModelLeaves(library).filter((leaf) => !leaf.readsNoJson);
  // These have the most to lose: a currency, and a value that cannot be converted twice.
  const leaves = [...all, ...all.filter(({ name }) => /money|zodCodec/.test(name))];
  return { start: (seed, tally) => new UpdateAtScenario(library, leaves, seed, tally) };
}
