// Turns the descriptions of random types into real newtypes.
import { dictionary, instanceOf, lazy, list, NewType, nullable, oneOf, optional, plain, record, tuple } from "newtyped";
import { standard } from "../support/fixtures.js";
import { ALIASES } from "./aliases.js";
import { CHECKS, NORMALIZERS } from "./rules.js";
import { Crate } from "./values.js";

export class Tag extends NewType(String, {
  name: "Tag",
  normalize: (text) => text.toLowerCase(),
  validate: (text) => text !== "!",
}) {}

export class Count extends NewType(Number, { name: "Count" }) {}

const BASES = {
  array: Array,
  set: Set,
  map: Map,
  record: Object,
  tuple: Array,
  dictionary: Object,
  date: Date,
  url: URL,
  crate: Crate,
};
const LEAVES = { tag: Tag, count: Count, number: Number, boolean: Boolean, string: String, handle: instanceOf(Date) };

const SHORTHANDS = {
  array: ({ items, ...options }) => list(items, options),
  record: ({ fields, ...options }) => record(fields, options),
  tuple: ({ items, ...options }) => tuple(items, options),
  dictionary: ({ keys, items, ...options }) => dictionary(keys, items, options),
};

/** A schema whose output is a plain array, with whatever instances its input had. */
const plainList = standard((value) =>
  Array.isArray(value) ? { value: [...value] } : { issues: [{ message: "no list" }] },
);

const VERDICTS = {
  message: (isValid) => isValid || "is refused",
  false: (isValid) => isValid,
  issues: (isValid) => (isValid ? [] : [{ message: "is refused" }]),
  throw(isValid) {
    if (!isValid) throw new Error("is refused");
  },
};

function withoutUnset(options) {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value));
}

export class Classes {
  #made = new Map();
  /** The extra arguments that each instance of a subclass was constructed with. */
  extras = new WeakMap();
  /** While set, it is called with the type at the start of every check. */
  onCheck;

  constructor(types) {
    const { extras } = this;
    for (const type of types) {
      const main = this.#define(type);
      const subclass = class extends main {
        constructor(value, ...extra) {
          super(value, ...extra);
          extras.set(this, extra);
        }
      };
      this.#made.set(type, { main, subclass });
    }
  }

  of({ type, subclass }) {
    return this.#made.get(type)[subclass ? "subclass" : "main"];
  }

  #define(type) {
    const { name, layout, base, shorthand } = type;
    if (type.builtIn) return NewType(BASES[base]);
    const fields = type.fields && Object.entries(type.fields).map(([key, rule]) => [key, this.#ruleFor(rule)]);
    const parts = withoutUnset({
      items: type.positions?.map((rule) => this.#ruleFor(rule)) ?? (type.items && this.#ruleFor(type.items)),
      aliases: ALIASES[type.aliases],
      keys: type.keys && this.#ruleFor(type.keys),
      fields: fields && Object.fromEntries(fields),
    });
    const rules = withoutUnset({
      ...this.#checkFor(type),
      normalize: type.normalizer && ((value) => NORMALIZERS[type.base][type.normalizer](value)),
      deep: type.deep && !shorthand,
      frozen: type.frozen && !shorthand,
    });
    const define = shorthand ? SHORTHANDS[base] : (options) => NewType(BASES[base], options);
    if (layout === "flat") return define({ name, ...parts, ...rules });
    const [first, second] = layout === "partsFirst" ? [parts, rules] : [rules, parts];
    return NewType(define({ name: `${name}Parent`, ...first }), { name, ...second });
  }

  #checkFor(type) {
    if (!type.check) return {};
    const isValid = (value, salt) => {
      this.onCheck?.(type);
      return CHECKS[type.check](value, salt);
    };
    if (type.verdict !== "schema") return { validate: (value, salt) => VERDICTS[type.verdict](isValid(value, salt)) };
    return { schema: standard((value) => (isValid(value) ? { value } : { issues: [{ message: "is refused" }] })) };
  }

  #ruleFor(rule) {
    switch (rule.kind) {
      case "type":
        return rule.builtIn ? BASES[rule.base] : this.of({ type: rule });
      case "literal":
        return rule.value;
      case "list":
        return plainList;
      case "optional":
        return rule.fallback ? optional(this.#ruleFor(rule.inner), rule.fallback) : optional(this.#ruleFor(rule.inner));
      case "nullable":
        return nullable(this.#ruleFor(rule.inner));
      case "oneOf":
        return oneOf(...rule.members.map((member) => this.#ruleFor(member)));
      case "lazy":
        return lazy(() => this.#ruleFor(rule.inner));
      case "plain":
        return plain(this.#ruleFor(rule.inner));
      default:
        return LEAVES[rule.kind];
    }
  }
}
