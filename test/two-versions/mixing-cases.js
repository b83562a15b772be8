// Ways to mix two copies of the library. The `host` is given a type, a shape or an instance that the `guest` made. Each
// copy has the main entry's exports, `toZod`, and the small entry as `primitives`. Every case succeeds if the host and
// the guest are the same copy.
import * as z from "zod";

class Counter {
  constructor(count) {
    this.count = count;
  }
}

/** By name, a base and a function that makes a value of it. */
const BOXES = { String: [String, () => "a"], Number: [Number, () => 1], BigInt: [BigInt, () => 1n] };
const CHANGEABLE = {
  Array: [Array, () => [1]],
  Set: [Set, () => new Set([1])],
  Map: [Map, () => new Map([["a", 1]])],
  Object: [Object, () => ({ count: 1 })],
  Date: [Date, () => new Date(0)],
  URL: [URL, () => new URL("https://example.com/")],
  Uint8Array: [Uint8Array, () => Uint8Array.of(1)],
  Float64Array: [Float64Array, () => Float64Array.of(1)],
  class: [Counter, () => new Counter(1)],
};
const BASES = { ...BOXES, ...CHANGEABLE };

const validate = () => true;

/** Uses `safeParse`, so that a mix that is reported as an issue can be told from one that throws. */
function parse(rule, input) {
  const result = rule.safeParse(input);
  if (!result.success) throw new Error(`safeParse gave an issue: ${result.issues[0].message}`);
  return result.value;
}

/** By group and by name, functions that define their types and then use them: either step may be the one to throw. */
export function mixingCases(host, guest) {
  const hostList = (options) => host.NewType(Array, options);
  const hostRecord = (options) => host.NewType(Object, options);

  /** Each use for each base. A use gets the guest's `Type`, a plain `value`, the guest's `instance` of it, and `base`. */
  function forEachBase(bases, uses) {
    const cases = {};
    for (const [baseName, [base, makeValue]] of Object.entries(bases)) {
      for (const [useName, use] of Object.entries(uses)) {
        cases[`${baseName} ${useName}`] = () => {
          const Type = guest.NewType(base, { validate });
          return use({ base, Type, value: makeValue(), instance: new Type(makeValue()) });
        };
      }
    }
    return cases;
  }

  const shapes = {
    optional: (copy, rule) => copy.optional(rule),
    nullable: (copy, rule) => copy.nullable(rule),
    oneOf: (copy, rule) => copy.oneOf(Boolean, rule),
    lazy: (copy, rule) => copy.lazy(() => rule),
    plain: (copy, rule) => copy.plain(rule),
    fromText: (copy, rule) => copy.fromText(rule),
  };
  const forEachShape = (use) =>
    Object.fromEntries(Object.entries(shapes).map(([name, wrap]) => [name, (given) => use(wrap, given)]));
  const { String: text, Array: array, Object: record } = BASES;
  const someBases = { String: text, Array: array, Object: record };

  const guestRecord = () => guest.NewType(Object, { fields: { count: Number } });

  return {
    "a type as a base": forEachBase(BASES, {
      "with a rule": ({ Type, value }) => parse(host.NewType(Type, { validate }), value),
      "without options": ({ Type, value }) => new (host.NewType(Type))(value),
      "through a subclass": ({ Type, value }) => new (host.NewType(class extends Type {}, { validate }))(value),
    }),

    "a type as a rule": forEachBase(BASES, {
      "for an array's items": ({ Type, value }) => parse(hostList({ items: Type }), [value]),
      "for a holder's items": ({ Type, value }) => parse(hostList({ items: Type, validate }), [value]),
      "for a set's members": ({ Type, value }) => parse(host.NewType(Set, { items: Type }), [value]),
      "for a map's items": ({ Type, value }) => parse(host.NewType(Map, { items: Type }), [["a", value]]),
      "for a map's keys": ({ Type, value }) => parse(host.NewType(Map, { keys: Type }), [[value, 1]]),
      "for a field": ({ Type, value }) => parse(hostRecord({ fields: { part: Type } }), { part: value }),
      "as schema": ({ base, Type, value }) => parse(host.NewType(base, { schema: Type }), value),
    }),

    "T.schema() as a rule": forEachBase(BASES, {
      "for items": ({ Type, value }) => parse(hostList({ items: Type.schema() }), [value]),
      "for a field": ({ Type, value }) => parse(hostRecord({ fields: { part: Type.schema() } }), { part: value }),
      "as schema": ({ base, Type, value }) => parse(host.NewType(base, { schema: Type.schema() }), value),
    }),

    "a type inside a shape": forEachBase(
      someBases,
      forEachShape((wrap, { Type, value }) => parse(wrap(host, Type), value)),
    ),
    "a shape as a rule for items": forEachBase(
      someBases,
      forEachShape((wrap, { Type, value }) => parse(hostList({ items: wrap(guest, Type) }), [value])),
    ),
    "a shape as a rule for a field": forEachBase(
      someBases,
      forEachShape((wrap, { Type, value }) =>
        parse(hostRecord({ fields: { part: wrap(guest, Type) } }), { part: value }),
      ),
    ),
    "a shape inside a shape": forEachBase(
      someBases,
      forEachShape((wrap, { Type, value }) => parse(wrap(host, guest.optional(Type)), value)),
    ),

    "an instance in a holder that has no rule for it": forEachBase(BASES, {
      "in an array": ({ instance }) => parse(hostList({ validate }), [instance]),
      "in a set": ({ instance }) => parse(host.NewType(Set, { validate }), [instance]),
      "in a map": ({ instance }) => parse(host.NewType(Map, { validate }), [["a", instance]]),
      "in a record": ({ instance }) => parse(hostRecord({ validate }), { part: instance }),
      "in a class": ({ instance }) => parse(host.NewType(Counter, { validate }), new Counter(instance)),
      "in a deep array": ({ instance }) => parse(hostList({ deep: true }), [instance]),
      "inside plain data": ({ instance }) => parse(hostList({ validate }), [{ parts: [instance] }]),
    }),

    "an instance added to a holder later": forEachBase(BASES, {
      "by push": ({ instance }) => hostList({ validate }).of().push(instance),
      "by push, inside plain data": ({ instance }) =>
        hostList({ validate })
          .of()
          .push({ parts: [instance] }),
      "by an index write": ({ instance }) => Object.assign(hostList({ validate }).of(0), [instance]),
      "by assignment": ({ instance }) => Object.assign(hostRecord({ validate }).parse({}), { part: instance }),
      "by add": ({ instance }) => host.NewType(Set, { validate }).parse([]).add(instance),
      "by set": ({ instance }) => host.NewType(Map, { validate }).parse([]).set("a", instance),
      "by a transaction": ({ instance }) =>
        host.transaction(hostList({ validate }).of(), (draft) => draft.push(instance)),
    }),

    "an instance as an argument": {
      ...forEachBase(BASES, {
        "to safeParse": ({ base, instance }) => parse(host.NewType(base), instance),
        "to parse": ({ base, instance }) => host.NewType(base).parse(instance),
        "to new": ({ base, instance }) => new (host.NewType(base))(instance),
        "to unwrap": ({ instance }) => host.unwrap(instance),
        "to unwrap, inside plain data": ({ instance }) => host.unwrap({ parts: [instance] }),
        "to derive": ({ instance, value }) => host.derive(instance, value),
        "to equals": ({ base, instance, value }) => host.NewType(base).parse(value).equals(instance),
      }),
      ...forEachBase(CHANGEABLE, { "to transaction": ({ instance }) => host.transaction(instance, () => {}) }),
      "a record to update": () => host.update(guestRecord().parse({ count: 1 }), { count: 2 }),
      "a record as the changes of update": () =>
        host.update(hostRecord({ fields: { count: Number } }).parse({ count: 1 }), guestRecord().parse({ count: 2 })),
    },

    "the small entry": forEachBase(BOXES, {
      "as a base there": ({ Type, value }) => parse(host.primitives.NewType(Type, { validate }), value),
      "in its plain": ({ Type, value }) => parse(host.primitives.plain(Type), value),
      "to its derive": ({ instance, value }) => host.primitives.derive(instance, value),
      "to its safeParse": ({ base, instance }) => parse(host.primitives.NewType(base), instance),
      "from it, as a base": ({ base, value }) =>
        parse(host.NewType(guest.primitives.NewType(base), { validate }), value),
      "from it, for items": ({ base, value }) => parse(hostList({ items: guest.primitives.NewType(base) }), [value]),
    }),

    "the Zod adapter": forEachBase(someBases, {
      "given a type": ({ Type, value }) => z.object({ part: host.toZod(Type) }).parse({ part: value }),
      // For plain input, the release only calls the shape's own `safeParse`, which keeps every rule.
      "given a shape": ({ Type, value }) => host.toZod(guest.optional(Type)).parse(Type.parse(value)),
      "as a rule for items": ({ Type, value }) => parse(hostList({ items: guest.toZod(Type), validate }), [value]),
    }),
  };
}

/** Ways to put "a" twice into a list that forbids duplicates. With one copy, each throws a `ValidationError`. */
export function duplicateCases(host, guest) {
  const isUnique = (items) => new Set(items).size === items.length || "has a duplicate";
  const Tag = guest.NewType(String, { name: "Tag" });
  const uniqueList = (options) => host.NewType(Array, { validate: isUnique, ...options });
  return {
    "parsed under a rule for items": () => uniqueList({ items: Tag }).parse(["a", "a"]),
    "pushed under a rule for items": () => uniqueList({ items: Tag }).parse(["a"]).push("a"),
    "parsed as instances": () => uniqueList().parse([new Tag("a"), new Tag("a")]),
    "pushed as an instance": () => uniqueList().of(new Tag("a")).push(new Tag("a")),
    "parsed by a refinement of the guest's list": () =>
      host.NewType(guest.NewType(Array, { items: Tag }), { validate: isUnique }).parse(["a", "a"]),
  };
}
