// What a random container can have besides its parts. To add a trait, give it some of these:
//
// - `bases`: the bases that can have it, if not all.
// - `isForModels`: a type that can change cannot have it.
// - `options(type, onRule, library)`: the options that it sets. A type never gets two traits that set the same one. Each rule
//   calls `onRule` with its option's name.
// - `fields(library)`: the fields that it adds to a record, which input need not have.
// - `otherKeys()`: keys that are no fields, which some of a record's input has.
// - `limitsItems`: it refuses a long list.
// - `outerName(field)`: the name of a field in JSON.
// - `extend(Class, library)`: the class to use in place of the type's own.
// - `rewrites`: its `normalize` makes something new of what the parts have become.
// - `readsDeep`: its rules read all that is inside the value, so their own work does not grow linearly.
import { z } from "zod";
import { hashOf, objectsIn, showData } from "./values.js";

const snakeCase = (field) => field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

function copyOf(value) {
  if (value instanceof Set) return new Set(value);
  if (value instanceof Map) return new Map(value);
  return Array.isArray(value) ? [...value] : { ...value };
}

const rule = (option, run) => (_type, onRule) => ({
  [option](value) {
    onRule(option);
    return run(value);
  },
});

/** The key that a record with the trait `keeping` is given. */
const KEPT_KEY = "keptKey";

/** Text for all that is kept in some JSON, at any depth. */
export function keptIn(json) {
  const holders = [...objectsIn([json])].filter((object) => Object.hasOwn(object, KEPT_KEY));
  return `${holders.map((holder) => showData(holder[KEPT_KEY]))}`;
}

/** Passes over the keys that a record may keep. `plain` loses those, and a nested instance does not show them. */
const hashOfFields = (record) => hashOf(showData(record).replace(/keptKey:\{all:\[1,null\]\}|version:1|,/g, ""));

/** A form with the record's own fields, and one more. */
function earlierForm({ slots }, onRule, { record }) {
  const fields = Object.fromEntries(Object.entries(slots).map(([key, slot]) => [key, slot.rule]));
  function upgrade({ version, ...rest }) {
    onRule("earlier");
    return rest;
  }
  return { earlier: [[record({ ...fields, version: 1 }), upgrade]] };
}

function fieldChecks(_type, onRule) {
  const partA = (fields) => {
    onRule("validateFields");
    return fields.partB !== fields || "is the record itself";
  };
  return { validateFields: { partA } };
}

const ZOD_SCHEMAS = {
  record: z.looseObject({}),
  dictionary: z.record(z.string(), z.any()),
  list: z.array(z.any()),
  tuple: z.array(z.any()),
  set: z.set(z.any()),
  map: z.map(z.any(), z.any()),
};

function sortedByData(list) {
  const keyed = list.map((item) => [showData(item), item]);
  return keyed.sort(([a], [b]) => (a < b ? -1 : +(a > b))).map(([, item]) => item);
}

export const TRAITS = {
  validate: { options: rule("validate", () => true) },
  // Any change at any depth has one chance in eight of breaking it.
  lucky: { options: rule("validate", (value) => hashOf(value) % 8 !== 0 || "is unlucky"), readsDeep: true },
  untouched: { options: rule("normalize", (value) => value) },
  copied: { options: rule("normalize", copyOf) },
  sorted: { bases: ["list"], options: rule("normalize", sortedByData), rewrites: true, readsDeep: true },
  totalled: {
    bases: ["record"],
    fields: ({ optional }) => ({ total: optional(Number) }),
    options: rule("normalize", (record) => ({ ...record, total: hashOfFields({ ...record, total: undefined }) })),
    rewrites: true,
    readsDeep: true,
  },
  schema: { options: ({ base }, onRule) => ({ schema: ZOD_SCHEMAS[base].check(() => void onRule("schema")) }) },
  snakeCase: { bases: ["record"], options: () => ({ aliases: "snake_case" }), outerName: snakeCase },
  listedAliases: {
    bases: ["record"],
    options: () => ({ aliases: { partA: "PART_A" } }),
    outerName: (field) => (field === "partA" ? "PART_A" : field),
  },
  aliasesWithExceptions: {
    bases: ["record"],
    options: () => ({ aliases: ["snake_case", { partB: "+b" }] }),
    outerName: (field) => (field === "partB" ? "+b" : snakeCase(field)),
  },
  counted: { bases: ["list"], isForModels: true, options: () => ({ minItems: 1, maxItems: 3 }), limitsItems: true },
  unique: { bases: ["list"], isForModels: true, options: () => ({ uniqueItems: true }), readsDeep: true },
  checkedFields: { bases: ["record"], isForModels: true, options: fieldChecks },
  keeping: {
    bases: ["record"],
    isForModels: true,
    options: () => ({ unknownKeys: "keep" }),
    otherKeys: () => ({ [KEPT_KEY]: { all: [1, null] } }),
  },
  earlier: { bases: ["record"], isForModels: true, options: earlierForm, otherKeys: () => ({ version: 1 }) },
  dropping: { bases: ["record"], options: () => ({ unknownKeys: "drop" }) },
  subclass: { extend: (Class) => class extends Class {} },
  withConstructor: {
    extend: (Class) =>
      class extends Class {
        // biome-ignore lint/complexity/noUselessConstructor: the library takes other paths for a class that has one.
        constructor(...args) {
          super(...args);
        }
      },
  },
  refined: { extend: (Class, { NewType }) => NewType(Class, { name: Class.name }) },
};
