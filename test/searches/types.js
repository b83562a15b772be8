// Random types, as plain descriptions. They come in four levels, and the parts of each are types of the levels below.
import fc from "fast-check";
import { NORMALIZERS } from "./rules.js";

/** One of the values, each as often as its weight says. A failure shrinks towards the first. */
function weighted(weights) {
  return fc.constantFrom(...Object.entries(weights).flatMap(([value, weight]) => Array(weight).fill(value)));
}

const oneIn = (count) => fc.constantFrom(...Array(count - 1).fill(false), true);

const slotPlan = fc.record({
  shape: weighted({
    part: 20,
    leaf: 2,
    optional: 3,
    nullable: 2,
    oneOf: 3,
    lazy: 1,
    self: 2,
    plain: 1,
    list: 1,
    builtIn: 2,
    handle: 2,
  }),
  leaf: weighted({ number: 2, tag: 4, count: 2, boolean: 1, string: 1, literal: 1 }),
  pick: fc.nat(11),
  fallback: fc.boolean(),
});

const typePlan = (bases) =>
  fc.record({
    base: weighted(bases),
    slots: fc.array(slotPlan, { minLength: 1, maxLength: 3 }),
    check: weighted({ none: 6, lucky: 13, filled: 1, short: 1, distinct: 1, varied: 1 }),
    verdict: weighted({ message: 3, false: 1, issues: 1, throw: 1, schema: 1 }),
    normalizes: oneIn(4),
    normalizer: fc.nat(29),
    deep: oneIn(7),
    frozen: oneIn(11),
    model: oneIn(6),
    aliases: weighted({ none: 2, upper: 1, listed: 1 }),
    loose: oneIn(8),
    tagged: fc.boolean(),
    layout: weighted({ flat: 4, partsFirst: 1, rulesFirst: 1 }),
  });

const level = (bases, minLength, maxLength) => fc.array(typePlan(bases), { minLength, maxLength });
const CONTAINERS = { array: 5, record: 5, map: 2, set: 2, crate: 2, tuple: 3, dictionary: 3 };

const plansByLevel = fc.tuple(
  level({ date: 4, array: 2, record: 2, url: 2, crate: 2, set: 1, map: 1, tuple: 1, dictionary: 1 }, 1, 2),
  level(CONTAINERS, 1, 2),
  level(CONTAINERS, 1, 2),
  level(CONTAINERS, 0, 1),
);

/** In one set of types in four, all that can be a model is one. */
export const plans = fc.record({ levelPlans: plansByLevel, allModels: oneIn(4) });

/** What `Date` and `URL` mean as rules: their newtypes without options. */
const BUILT_INS = ["Date", "URL"].map((name) => ({
  kind: "type",
  name,
  base: name.toLowerCase(),
  builtIn: true,
  layout: "flat",
}));

export function isContainer({ base }) {
  return !/date|url|crate/.test(base);
}

/** Whether its parts are the properties of an object. */
export function hasNamedParts({ base }) {
  return base === "record" || base === "dictionary";
}

/** Whether nothing in an instance can change, wherever it is. */
export function isModel(type) {
  return !!(type.deep && type.frozen);
}

export function isHolder(type) {
  return !!(type.check || type.normalizer || type.deep);
}

/** Whether it has no rule of any kind, and so no Proxy unless a holder makes it. */
export function isBare(type) {
  return !!type.loose && !isHolder(type) && !type.frozen;
}

/** Whether `plain` can turn it into data that says the same: no class, no instance without a rule, no set of objects. */
function hasPlainForm(rule) {
  if (["list", "lazy", "handle"].includes(rule.kind)) return false;
  if (rule.kind !== "type") return (rule.members ?? (rule.inner ? [rule.inner] : [])).every(hasPlainForm);
  if (rule.loose || (rule.base === "set" && !rule.items.isLeaf)) return false;
  return Object.values(rule.fields ?? rule.positions ?? (rule.items ? [rule.items] : [])).every(hasPlainForm);
}

const leafOf = (kind) => ({ kind, isLeaf: true, ...(kind === "literal" && { value: "none" }) });

/** Mostly a type of the level just below, so that values are deep. */
function partFor({ pick }, levels) {
  const choices = pick < 9 ? levels.at(-1) : levels.flat();
  return choices?.[pick % choices.length];
}

function oneOfFor(plan, part, levels) {
  const twin = part.fields?.kind && levels.flat().find((type) => type !== part && type.fields?.kind);
  return { kind: "oneOf", members: [twin || leafOf(plan.leaf), part] };
}

function optionalFor(plan, inner) {
  const takesEmpty = inner.base === "array" && !inner.check;
  const fallback = takesEmpty ? () => [] : { tag: "A", count: 1, number: 1, boolean: true }[inner.kind];
  return { kind: "optional", inner, fallback: plan.fallback ? fallback : undefined };
}

function slotFor(plan, self, levels) {
  const leaf = leafOf(plan.leaf);
  const part = partFor(plan, levels);
  const inner = part ?? leaf;
  const isField = self.base === "record";
  // A set tells plain objects apart by identity, which is lost on the way in.
  const takesPlainData = self.base !== "set";
  switch (plan.shape) {
    case "leaf":
      return leaf;
    case "optional":
      return isField ? optionalFor(plan, plan.pick % 3 ? inner : leaf) : inner;
    case "nullable":
      return { kind: "nullable", inner };
    case "oneOf":
      return part ? oneOfFor(plan, part, levels) : leaf;
    case "lazy":
      return { kind: "lazy", inner };
    case "self":
      self.recursive = true;
      return { kind: "oneOf", members: [leaf, { kind: "lazy", inner: self }] };
    case "plain":
      return takesPlainData && (part || /tag|count/.test(leaf.kind)) && hasPlainForm(inner)
        ? { kind: "plain", inner }
        : inner;
    case "builtIn":
      return BUILT_INS[plan.pick % 4 ? 0 : 1];
    case "handle":
      return leafOf("handle");
    case "list":
      return takesPlainData ? { kind: "list", guest: part } : inner;
    default:
      return inner;
  }
}

function typeFor(plan, name, levels, allModels) {
  const { base, slots, verdict } = plan;
  const hasParts = isContainer(plan);
  const shorthand = (plan.model || allModels) && /array|record|tuple|dictionary/.test(base);
  const normalizers = Object.keys(NORMALIZERS[base]);
  const type = {
    kind: "type",
    name,
    base,
    verdict,
    check: plan.check === "none" ? undefined : hasParts ? plan.check : "lucky",
    normalizer: plan.normalizes ? normalizers[plan.normalizer % normalizers.length] : undefined,
    // Whether it is defined by `record`, `list`, `tuple` or `dictionary`.
    shorthand,
    deep: shorthand || (hasParts && plan.deep),
    frozen: shorthand || (base !== "crate" && plan.frozen),
    // A loose type has no rule for its parts. It is given numbers, and instances of its guest type.
    loose: base === "crate" || (plan.loose && !shorthand && /array|set|map|record/.test(base)),
  };
  if (type.loose) type.guest = partFor(slots[0], levels);
  else if (base === "record") {
    type.fields = Object.fromEntries(slots.map((slot, at) => ["abc"[at], slotFor(slot, type, levels)]));
    if (plan.tagged) type.fields.kind = { kind: "literal", isLeaf: true, value: name };
    if (plan.aliases !== "none") type.aliases = plan.aliases;
  } else if (base === "tuple") {
    const rules = slots.map((slot) => slotFor(slot, type, levels));
    // Parts can change places only where the positions have one rule.
    type.positions = plan.tagged ? rules : [rules[0], rules[0]];
  } else if (hasParts) {
    type.items = slotFor(slots[0], type, levels);
    if (base === "dictionary") type.keys = leafOf(slots[0].pick % 4 ? "tag" : "string");
    if (base === "map" && plan.tagged) type.keys = leafOf("tag");
  }
  // An ancestor without `items` sees the parts as plain data, which only a rule that goes by value cannot tell.
  const goesByValue = !type.normalizer && !/distinct|varied/.test(type.check);
  type.layout = plan.layout !== "rulesFirst" || (type.items && goesByValue && !shorthand) ? plan.layout : "flat";
  return type;
}

/** The types that a value of `plans` stands for, the innermost first. */
export function typesFor({ levelPlans, allModels }) {
  const levels = [];
  for (const [depth, typePlans] of levelPlans.entries()) {
    levels.push(typePlans.map((plan, at) => typeFor(plan, `${"ABCD"[depth]}${at}`, levels, allModels)));
  }
  const types = levels.flat();
  const rules = types.flatMap((type) => Object.values(type.fields ?? type.positions ?? [type.items]));
  return [...BUILT_INS.filter((type) => rules.includes(type)), ...types];
}
