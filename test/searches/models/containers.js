// Describes and defines one container type.
import { TRAITS } from "./traits.js";

export const BASES = { record: Object, list: Array, tuple: Array, dictionary: Object, set: Set, map: Map };
/** Some are names that an object, or a writer, has a use for. */
export const KEYS = ["a", "b", "c", "d", "e", "part_a", "constructor", "0"];
const STORAGE_OPTIONS = { model: { deep: true, frozen: true }, deep: { deep: true }, frozen: { frozen: true } };

/** The options that give the parts their rules. */
export function partOptions({ base, slots, item, key, traits }, library) {
  if (item) return { ...(/map|dictionary/.test(base) && { keys: key?.rule ?? String }), items: item.rule };
  const rules = Object.entries(slots).map(([key, slot]) => [key, slot.rule]);
  if (base === "tuple") return { items: rules.map(([, rule]) => rule) };
  return { fields: Object.assign(Object.fromEntries(rules), ...traits.map((name) => TRAITS[name].fields?.(library))) };
}

export function outerName({ traits }, key) {
  return traits.map((name) => TRAITS[name].outerName?.(key)).find(Boolean) ?? key;
}

/** A value of the type's base with these keys and parts. A list, a tuple and a set ignore the keys. */
export function assemble({ base }, entries) {
  if (base === "map") return new Map(entries);
  if (BASES[base] === Object) return Object.fromEntries(entries);
  const parts = entries.map(([, part]) => part);
  return base === "set" ? new Set(parts) : parts;
}

/** The entries that a record's traits let its input have besides the fields. */
export function otherEntries({ traits }) {
  return traits.flatMap((name) => Object.entries(TRAITS[name].otherKeys?.() ?? {}));
}

function inputFor(type, inputs) {
  const { slots, item, key } = type;
  const makeKey = () => (key ? inputs.of(key) : inputs.pick(KEYS));
  if (item)
    return assemble(
      type,
      inputs.several(() => [makeKey(), inputs.of(item)], 2),
    );
  const entries = Object.entries(slots).map(([key, slot]) => [key, inputs.of(slot)]);
  entries.push(...otherEntries(type).filter(() => inputs.oneIn(2)));
  // A field that is left out is given as `undefined` half of the time.
  return assemble(
    type,
    entries.filter(([, part]) => part !== undefined || type.base === "tuple" || inputs.oneIn(2)),
  );
}

/** Takes those of the `traits` that the base can have, and that do not clash with an earlier one. */
function applyTraits(type, traits, { library, onRule }) {
  const options = {};
  for (const name of new Set(traits)) {
    const { bases = [type.base], isForModels, options: optionsFor } = TRAITS[name];
    if (!bases.includes(type.base) || (isForModels && type.storage !== "model")) continue;
    const added = optionsFor?.(type, (option) => onRule(type, option), library) ?? {};
    if (Object.keys(added).some((option) => option in options)) continue;
    Object.assign(options, added);
    type.traits.push(name);
  }
  return options;
}

/** `slots` describes the parts of a record or a tuple by key, and `item` those of any other base. A map may have a `key` too. */
export function describeContainer({ traits, ...plan }, { library, onRule }) {
  const { name, base, slots, item, key, storage } = plan;
  const type = { ...plan, traits: [], parts: slots ? Object.values(slots) : [item, key].filter(Boolean) };
  type.options = { name, ...applyTraits(type, traits, { library, onRule }) };
  const parts = partOptions(type, library);
  type.rule =
    storage === "model" && library[base]
      ? library[base](...Object.values(parts), type.options)
      : library.NewType(BASES[base], { ...type.options, ...parts, ...STORAGE_OPTIONS[storage] });
  for (const trait of type.traits) {
    const Class = TRAITS[trait].extend?.(type.rule, library);
    if (Class) type.rule = Object.defineProperty(Class, "name", { value: name });
  }
  type.input = (inputs) => inputFor(type, inputs);
  return type;
}

export function showContainer({ name, base, slots, item, key, traits, storage }) {
  const parts = slots
    ? Object.entries(slots).map(([key, slot]) => `${key}: ${slot.name}`)
    : [key?.name, item.name].filter(Boolean);
  return `${name} = ${[`${base}(${parts.join(", ")})`, storage, ...traits].join(", ")}`;
}
