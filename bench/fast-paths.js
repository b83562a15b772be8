// For each fast path, by its file and its position there: the work that it is for. A function sets that up on a copy
// of the library, and returns one operation, which is given a small whole number.
import Decimal from "decimal.js";

const hundred = () => Array.from({ length: 100 }, (_, i) => i + 1);
const positive = ({ NewType }) => NewType(Number, { validate: (n) => n > 0 });
const numbers = ({ NewType }) => new (NewType(Array, { items: Number }))(hundred());
const point = (library, options) =>
  library.NewType(Object, { fields: { x: Number, y: Number, z: Number }, ...options });

/** `make` returns what `operate` works on. */
const on = (make, operate) => (library) => {
  const subject = make(library);
  return (n) => operate(subject, n);
};

function sum(list) {
  let total = 0;
  for (const item of list) total += item;
  return total;
}

function taggedUnion({ NewType, oneOf }) {
  return oneOf(...["a", "b", "c", "d", "e"].map((kind) => NewType(Object, { fields: { kind, n: Number } })));
}

const parsePoint = (Point, n) => Point.parse({ x: n, y: n, z: n });

/** Twenty lines with a quantity each, under a rule: as a model, or as a `deep` aggregate. */
function orderOf(library, options) {
  const { NewType } = library;
  const Line = NewType(Object, { fields: { qty: positive(library), note: String }, ...options });
  const fields = { lines: NewType(Array, { items: Line, ...options }), id: Number };
  const lines = Array.from({ length: 20 }, (_, i) => ({ qty: (i % 5) + 1, note: "" }));
  return NewType(Object, { fields, deep: true, validate: () => true, ...options }).parse({ lines, id: 0 });
}

const MODEL = { deep: true, frozen: true };
const WITHOUT_RULE = { ...MODEL, validate: undefined };

/** `edit` is given the library, an order with these options, and the number. */
const onOrder = (options, edit) => (library) => {
  const order = orderOf(library, options);
  return (n) => edit(library, order, n);
};

const editLine = onOrder({}, ({ transaction }, order) =>
  transaction(order, ({ lines }) => {
    lines[7].qty = (lines[7].qty % 5) + 1;
  }),
);
const updateId = ({ update }, order, id) => update(order, { id });

export const FAST_PATHS = {
  "models/array/base.js 2": [
    "a list without a guard",
    on(
      ({ list }) => list(Number),
      (List, n) => List.parse([n]),
    ),
  ],
  "data/equal.js 1": [
    "equals, for flat records",
    on(
      (library) => {
        const order = orderOf(library, WITHOUT_RULE);
        return [order, order.constructor.parse(library.jsonOf(order))];
      },
      ([one, other]) => one.equals(other),
    ),
  ],
  "data/unwrap.js 1": ["unwrap, for flat records", onOrder(WITHOUT_RULE, ({ unwrap }, order) => unwrap(order))],
  "plain/json-of.js 1": ["jsonOf", onOrder(WITHOUT_RULE, ({ jsonOf }, order) => jsonOf(order))],
  "parts/writing.js 1": [
    "parts that write themselves",
    onOrder(WITHOUT_RULE, (_library, order) => JSON.stringify(order)),
  ],
  "kernel/instance-members.js 1": [
    "toJSON, for a box",
    on(
      (library) => positive(library).parse(1),
      (one) => one.toJSON(),
    ),
  ],
  "models/replace-parts.js 2": [
    "updateAt, in a list",
    onOrder(WITHOUT_RULE, ({ updateAt }, order, n) => updateAt(order, ["lines", 7, "qty"], n)),
  ],
  "models/object/base.js 2": [
    "a record without a guard",
    on(
      (library) => point(library, MODEL),
      (Point, n) => new Point({ x: n, y: n, z: n }),
    ),
  ],
  "models/replace-parts.js 1": ["update, for a model", onOrder(WITHOUT_RULE, updateId)],
  "changeable/keeper.js 1": ["update, for an aggregate", onOrder({}, updateId)],
  "drafts/draft.js 1": ["drafting flat records", editLine],
  "drafts/read-back.js 1": ["reading untouched records back", editLine],
  "kernel/root.js 1": ["new, for a box", on(positive, (Positive, n) => new Positive(n))],
  "kernel/registry.js 1": ["parse, for a box", on(positive, (Positive, n) => Positive.parse(n))],
  "kernel/derive.js 1": [
    "a box's method",
    on(
      (library) => positive(library).parse(1),
      (one, n) => one.add(n),
    ),
  ],
  "kernel/build.js 1": [
    "refusing, with no constructor",
    on(
      (library) => point(library, { validate: () => false }),
      (Point, n) => Point.safeParse({ x: n, y: n, z: n }),
    ),
  ],
  "models/object/base.js 1": ["parse, for a record", on(point, parsePoint)],
  "parts/container-rules.js 1": [
    "parse, for a record with a rule",
    on((library) => point(library, { validate: () => true }), parsePoint),
  ],
  "shapes/one-of.js 1": ["a tagged union", on(taggedUnion, (union, n) => union.parse({ kind: "c", n }))],
  "plain/box.js 1": [
    "plain, for a box",
    on(
      (library) => library.plain(positive(library)),
      (shape, n) => shape.parse(n),
    ),
  ],
  "plain/plain.js 1": ["plain, for a record", on((library) => library.plain(point(library)), parsePoint)],
  "plain/plain.js 2": [
    "plain, for a list",
    on(
      ({ NewType, plain }) => plain(NewType(Array, { items: Number })),
      (shape, n) => shape.parse([n, n, n, n, n, n, n, n]),
    ),
  ],
  "models/array/base.js 1": [
    "slice",
    on(
      (library) => library.NewType(Array, { items: positive(library) }).parse(hundred()),
      (list) => list.slice(80),
    ),
  ],
  "models/array/base.js 3": [
    "parse, for a list",
    on(
      ({ NewType }) => NewType(Array, { items: Number }),
      (List, n) => List.parse([n, n, n, n, n, n, n, n]),
    ),
  ],
  "changeable/array/methods.js 1": ["push and pop", on(numbers, (list, n) => list.push(n) && list.pop())],
  "changeable/array/splice.js 1": ["an index write", on(numbers, (list, n) => Reflect.set(list, 5, n))],
  "models/array/reads.js 1": ["indexOf", on(numbers, (list) => list.indexOf(100))],
  "models/array/reads.js 2": ["for…of", on(numbers, sum)],
  "models/array/reads.js 3": ["reduce", on(numbers, (list) => list.reduce((a, b) => a + b, 0))],
  "changeable/object/writes.js 1": [
    "a field write",
    on(
      (library) => parsePoint(point(library), 0),
      (record, n) => Reflect.set(record, "x", n),
    ),
  ],
  "changeable/keyed/changes.js 1": [
    "set on a Map",
    on(
      ({ NewType }) => new (NewType(Map, { keys: Number, items: Number }))(),
      (map, n) => map.set(n, Math.random()),
    ),
  ],
  "changeable/keyed/changes.js 2": [
    "add and delete on a Set",
    on(
      ({ NewType }) => new (NewType(Set, { items: Number }))(),
      (set, n) => set.add(n).delete(n),
    ),
  ],
  "classes/value-form.js 1": [
    "a method of an immutable class",
    on(
      ({ NewType }) => new (NewType(Decimal, { mutators: [] }))(new Decimal(1)),
      (price, n) => price.plus(n),
    ),
  ],
};
