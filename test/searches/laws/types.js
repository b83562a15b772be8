// Random container types, in three levels. Each is a description that has its real class as `rule`.
import { CHECKS, NORMALIZERS } from "./rules.js";
import { entriesOf, hasParts } from "./values.js";

const BASES = { list: Array, record: Object, set: Set, map: Map, tuple: Array, dictionary: Object };
const BASE_CHOICES = ["list", "list", "list", "record", "record", "record", ...Object.keys(BASES)];
const NORMALIZER_OF = { list: "sorted", record: "totalled" };

/** The type of the part at `key`. A record's computed total has none. */
export const slotOf = (type, key) => (type.slots ? type.slots[key] : type.item);

/** Whether a bigint or a decimal is in its JSON form, at any depth of lists and records. */
function hasJsonText(type, value) {
  if (!type?.base) return !!type?.isTextInJson && typeof value === "string";
  if (!hasParts(value) || (type.base === "map" && !(value instanceof Map))) return false;
  return entriesOf(value).some(([key, part]) => hasJsonText(slotOf(type, key), part));
}

function defineClass(library, type, onJsonText) {
  const { name, base, slots, item, check, normalizer, storage } = type;
  const options = { name };
  if (check) options.validate = (value) => CHECKS[check](value) || "is refused";
  if (normalizer) {
    options.normalize = (value) => {
      if (hasJsonText(type, value)) onJsonText(type, value);
      return NORMALIZERS[normalizer](value);
    };
  }
  const rules = slots && Object.fromEntries(Object.entries(slots).map(([key, slot]) => [key, slot.rule]));
  const parts = {};
  if (base === "map" || base === "dictionary") parts.keys = String;
  if (base === "record") parts.fields = normalizer ? { ...rules, total: library.optional(BigInt) } : rules;
  else parts.items = base === "tuple" ? Object.values(rules) : item.rule;
  if (storage === "model") return library[base](...Object.values(parts), options);
  return library.NewType(BASES[base], { ...options, ...parts, ...(storage === "deep" && { deep: true }) });
}

/** The types of one scenario, the innermost first. `onJsonText` is called when a `normalize` is given a JSON form. */
export function randomTypes(library, leaves, random, onJsonText) {
  const bases = BASE_CHOICES.filter((base) => !/tuple|dictionary/.test(base) || library[base]);
  // Few kinds of leaf, so that a part has other places that it can move to.
  const all = Object.values(leaves);
  const chosen = [
    random.pick([leaves.money, leaves.money, leaves.person, leaves.badge]),
    random.pick(all),
    random.pick(all),
  ];
  const types = [];
  for (const level of "ABC") {
    const below = [...types];
    for (const number of [0, 1]) {
      const base = random.pick(bases);
      const choices = chosen.filter((leaf) => base === "record" || !leaf.isForFields);
      const part = () => random.pick(below.length && !random.oneIn(4) ? below : choices);
      const type = { name: `${level}${number}`, base };
      if (base === "record" || base === "tuple") {
        const first = part();
        const slots = [first, random.oneIn(2) ? first : part(), random.pick(choices)];
        type.slots = Object.fromEntries(slots.map((slot, at) => [base === "record" ? "abc"[at] : at, slot]));
      } else type.item = part();
      if (random.oneIn(2)) type.normalizer = NORMALIZER_OF[base];
      if (random.oneIn(3)) type.check = random.pick(["lucky", "lucky", "filled"]);
      if (random.oneIn(3)) type.storage = library[base] && random.oneIn(2) ? "model" : "deep";
      type.rule = defineClass(library, type, onJsonText);
      type.fits = (value) => value instanceof type.rule;
      types.push(type);
    }
  }
  return types;
}

export function showType({ name, base, slots, item, check, normalizer, storage }) {
  const parts = slots ? Object.entries(slots).map(([key, slot]) => `${key}: ${slot.name}`) : [item.name];
  return `${name} = ${[`${base}(${parts.join(", ")})`, normalizer, check, storage].filter(Boolean).join(", ")}`;
}
