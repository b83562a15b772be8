// Classes whose members and state cannot be found without their source text.
import { NewType } from "newtyped";
import { outcomeOf, printOutcomes } from "./report.js";

class Usd extends NewType(Number, { name: "Usd", validate: (amount) => amount >= 0 || "is negative" }) {}

class Counter {
  count = 0;
  bump = () => {
    this.count++;
  };
}

class Vault {
  #secret;

  constructor(secret) {
    this.#secret = secret;
  }

  get secret() {
    return this.#secret;
  }
}

class Card {
  holder = "Ada";
  #digits;

  constructor(digits) {
    this.#digits = digits;
  }

  matches(digits) {
    return this.#digits === digits;
  }

  clone() {
    return new Card(this.#digits);
  }
}

printOutcomes({
  source: () => String(Counter),
  fieldWithMembers() {
    class Invoice extends NewType(Object, { name: "Invoice", fields: { net: Usd }, members: ["cache"] }) {
      cache = 5;
    }
    const invoice = new Invoice({ net: 3 });
    invoice.cache++;
    return [invoice.cache, invoice];
  },
  fieldWithoutMembers() {
    class Invoice extends NewType(Object, { name: "Invoice", fields: { net: Usd } }) {
      cache = 5;
    }
    const invoice = new Invoice({ net: 3 });
    invoice.cache++;
    return [invoice.cache, invoice];
  },
  ownConstructor() {
    class Loud extends NewType(String, { name: "Loud" }) {
      constructor(text) {
        super(text.toUpperCase());
      }
    }
    return [Loud.parse("a"), new Loud("a").concat("b")];
  },
  arrowWithCopy() {
    const counter = new Counter();
    const copy = ({ count }) => Object.assign(new Counter(), { count });
    const small = new (NewType(Counter, { name: "Small", copy }))(counter);
    small.bump();
    return { instance: small.count, original: counter.count };
  },
  arrowWithoutCopy() {
    const counter = new Counter();
    const outcome = outcomeOf(() => new (NewType(Counter, { name: "Small" }))(counter).bump());
    return { outcome, original: counter.count };
  },
  privateWithCopy() {
    const Safe = NewType(Vault, { name: "Safe", copy: (vault) => new Vault(vault.secret) });
    const safe = (secret) => new Safe(new Vault(secret));
    return [safe(1).secret, safe(1).equals(safe(1)), safe(1).equals(safe(2))];
  },
  privateWithoutCopy() {
    const Safe = NewType(Vault, { name: "Safe" });
    return new Safe(new Vault(1)).equals(new Safe(new Vault(2)));
  },
  privateBesidePublic() {
    const Safe = NewType(Card, { name: "Safe" });
    return new Safe(new Card(1)).equals(new Safe(new Card(2)));
  },
  privateBesidePublicWithCopy() {
    const Safe = NewType(Card, { name: "Safe", copy: (card) => card.clone() });
    const safe = new Safe(new Card(1));
    return [safe.matches(1), safe.equals(new Safe(new Card(2)))];
  },
  privateMember() {
    class Invoice extends NewType(Object, { name: "Invoice", fields: { net: Usd }, members: [] }) {
      #views = 0;

      view() {
        return ++this.#views;
      }
    }
    const invoice = new Invoice({ net: 3 });
    return [invoice.view(), invoice.view(), invoice];
  },
});
