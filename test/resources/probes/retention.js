// Run with --expose-gc. Prints which holders survive collection, and what many passing values leave on the heap.
import { setTimeout } from "node:timers/promises";
import { NewType, transaction } from "newtyped";
import { Basket, guardOf, Line, Lines, lines, Order, orderOf, Tag } from "../../nested/fixtures.js";

async function collect() {
  for (let round = 0; round < 6; round++) {
    await setTimeout(10);
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

const validate = () => true;
const watched = new Map();
const kept = new Map();

/** Keeps what `use` returns, and drops the holder. */
function drop(label, holder, use) {
  watched.set(label, new WeakRef(holder));
  kept.set(label, use(holder));
}

function afterwards(part, change) {
  try {
    change();
  } catch {
    // Some of the changes are meant to be refused.
  }
  return part;
}

class Tray {
  constructor(items) {
    this.items = items;
  }
  take() {
    return this.items.pop();
  }
}

function dropAll() {
  const line = () => new Line({ qty: 1 });
  const basket = () => Basket.parse(lines(1));
  const [shared, spare] = [basket(), line()];
  drop("popped", basket(), (list) => list.pop());
  drop("replaced", orderOf(1), (order) => afterwards(order.lines, () => Object.assign(order, { lines: lines(1) })));
  drop("cleared map", NewType(Map, { validate }).parse({ a: line() }), (map) =>
    afterwards(map.get("a"), () => map.clear()),
  );
  drop("cleared set", NewType(Set, { validate }).parse([line()]), (set) => afterwards([...set], () => set.clear()));
  drop("emptied by a transaction", basket(), (list) =>
    afterwards(list[0], () => transaction(list, (draft) => draft.pop())),
  );
  drop("deep", NewType(Lines, { deep: true }).parse(lines(1)), (list) => list.pop());
  drop("class base", NewType(Tray, { validate }).parse(new Tray([line()])), (tray) => tray.take());
  drop("above a holder that was taken out", NewType(Array, { items: Order, validate }).of(orderOf(1)), (list) =>
    list.pop(),
  );
  drop("refused the part", Basket.parse(lines(10)), (list) => afterwards(spare, () => list.push(spare)));
  drop("sharer", shared.slice(), () => shared);
  drop("no holder", Lines.parse(lines(1)), (list) => list[0]);
  drop("holder of a box", NewType(Array, { items: Tag, validate }).of("a"), (list) => list[0]);
  drop("last to be changed", basket(), (list) => list[0].qty++);
  drop("still owns the part", basket(), (list) => list[0]);
}

dropAll();
await collect();
const alive = [...watched].filter(([, ref]) => ref.deref()).map(([label]) => label);

const basket = Basket.parse(lines(1, 2, 3));
const order = orderOf(1, 2, 3);
const tags = NewType(Array, { items: Tag, validate }).of("a");
const Cart = NewType(Object, { fields: { basket: Basket }, validate });
const cart = Cart.parse({ basket: lines(1, 2) });
const loops = {
  "slices of a holder": [1e6, () => basket.slice()],
  "slices of an owned list": [1e6, () => order.lines.slice()],
  "lists replaced by their slices": [1e5, () => Object.assign(cart, { basket: cart.basket.slice() })],
  "parts that come and go": [1e5, () => order.lines.push({ qty: 1 }) && order.lines.pop()],
  "boxes that come and go": [2e5, (at) => tags.push(`tag ${at}`) && tags.pop()],
  "refused changes": [5e4, () => afterwards(undefined, () => basket.push({ qty: 9 }))],
  transactions: [5e4, () => transaction(order, (draft) => draft.lines.reverse())],
};

const bytesPerRound = {};
for (const [label, [rounds, run]] of Object.entries(loops)) {
  // Compiled code is on the heap too.
  for (let at = 0; at < 5000; at++) run(-at);
  const before = await collect();
  for (let at = 0; at < rounds; at++) run(at);
  bytesPerRound[label] = ((await collect()) - before) / rounds;
}

const guards = [kept.get("still owns the part"), basket[0], order.lines[0], cart.basket[0]].map(guardOf);
console.log(JSON.stringify({ alive, bytesPerRound, guards }));
