// A user's classes. Each compiler's output of this file is loaded and tested.
import { NewType } from "newtyped";

class Amount extends NewType(Number, { name: "Amount", validate: (amount) => amount >= 0 || "is negative" }) {}

export class Invoice extends NewType(Object, { name: "Invoice", fields: { net: Amount } }) {
  cache = 5;
  note;
  #views = 0;
  describe = () => `net ${this.net}`;

  view() {
    return ++this.#views;
  }

  sum(amounts) {
    // biome-ignore lint/style/useConst: a declaration without a value reads like a field
    let total;
    total = amounts.reduce((sum, amount) => sum + amount, this.net.value);
    return total;
  }
}

export class Profile extends NewType(Object, { name: "Profile", validate: () => true }) {
  get isAdmin() {
    return this.role === "admin";
  }
}

export class Title extends NewType(String, { name: "Title", validate: (text) => text !== "" || "is empty" }) {
  language = "en";
  #reads = 0;
  shout = () => this.toUpperCase();

  read() {
    return ++this.#reads;
  }
}

export class Scores extends NewType(Array, { name: "Scores", items: Amount }) {
  label = "scores";
  #bonus = 10;
  best = () => Math.max(...this) + this.#bonus;
}

export class Parcel {
  weight = 1;

  load(weight) {
    this.weight += weight;
  }
}

export class Tagged extends NewType(Parcel, {
  name: "Tagged",
  validate: ({ weight, tag }) => (weight <= 10 && tag !== "") || "is unfit",
}) {
  mark(tag, weight) {
    this.tag = tag;
    this.load(weight);
  }
}

export class Vault {
  #secret;

  constructor(secret) {
    this.#secret = secret;
  }

  get secret() {
    return this.#secret;
  }
}

/** As `Vault`, but only a method gives its state away. */
export class Pin {
  #digits;

  constructor(digits) {
    this.#digits = digits;
  }

  matches(digits) {
    return this.#digits === digits;
  }
}

/** As `Pin`, beside a public field. */
export class Card {
  holder = "Ada";
  #digits;

  constructor(digits) {
    this.#digits = digits;
  }

  matches(digits) {
    return this.#digits === digits;
  }
}

export class Counter {
  count = 0;
  bump = () => {
    this.count++;
  };
}
