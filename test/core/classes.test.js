import { derive, exclude, family, isExcluded, NewType, ValidationError } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal, thrown } from "../support/fixtures.js";

describe("classes", () => {
  it("are the same for the same base without options", () => {
    expect(NewType(String)).toBe(NewType(String));
    expect(NewType(Email)).toBe(Email);
    expect(NewType(String, {})).not.toBe(NewType(String, {}));
  });

  it("take subclasses, mixins, statics, accessors and private members", () => {
    const Loud = (Base) =>
      class extends Base {
        shout() {
          return this.toUpperCase();
        }
      };
    class Contact extends Loud(Email) {
      static kind = "contact";
      #calls = 0;
      get calls() {
        return this.#calls;
      }
      set calls(count) {
        this.#calls = count;
      }
    }
    const contact = Contact.parse("a@b");
    contact.calls = 2;
    expect([contact.calls, contact.shout().calls, contact.shout().domain, Contact.kind]).toEqual([
      2,
      0,
      "B",
      "contact",
    ]);
    expect(contact.shout()).toBeInstanceOf(Contact);
  });

  it("are named by the option, else by the class", () => {
    const named = (name, parent) => Object.defineProperty(class extends parent {}, "name", { value: name });
    expect(refusal(() => named("Sub", Email).parse(1)).type).toBe("Email");
    expect(refusal(() => named("Word", NewType(String, {})).parse(1)).type).toBe("Word");
    expect(refusal(() => NewType(Email, {}).parse(1)).type).toBe("Email");
  });

  it("have no statics that tRPC would prefer", () => {
    for (const base of [String, Object, Array])
      expect(["assert", "create"].filter((key) => key in NewType(base))).toEqual([]);
  });
});

describe("a constructor", () => {
  class Short extends Email {
    constructor(value) {
      super(value);
      if (this.length > 5) throw new RangeError("too long");
      this.local = this.value.split("@")[0];
    }
  }

  it("runs for derived values", () => {
    expect(new Short("a@b").replace("a", "c").local).toBe("c");
    thrown(() => new Short("a@b").concat("cdef"), RangeError);
    expect(refusal(() => new Short("a@b").slice(2)).operation).toBe("slice");
  });

  it("throws its own error from new, and gives an issue in parse", () => {
    thrown(() => new Short("abc@def"), RangeError);
    expect(refusal(() => Short.parse("abc@def")).cause).toBeInstanceOf(RangeError);
    expect(Short.safeParse("abc@def").issues).toEqual([{ message: "too long" }]);
    expect(Short.safeParse("abc").issues).toEqual([{ message: "must look like user@host" }]);
  });

  it("gives an issue when a field's initialiser throws", () => {
    class Json extends NewType(String) {
      data = JSON.parse(this.value);
    }
    class Secret extends NewType(String) {
      #data = JSON.parse(this.value);
      get data() {
        return this.#data;
      }
    }
    for (const type of [Json, Secret]) expect([type.parse("1").data, type.safeParse("{").success]).toEqual([1, false]);
  });

  it("may change the value before super, and sees only what new takes", () => {
    class Local extends Email {
      constructor(name) {
        super(name.includes("@") ? name : `${name}@local`);
      }
    }
    expect(Local.parse("ada").value).toBe("ada@local");
    expect(Local.safeParse(5).issues).toEqual([{ message: "must be a string", code: "type" }]);
  });

  it("finds a ValidationError if it catches super's throw", () => {
    class Friendly extends Email {
      constructor(value) {
        try {
          super(value);
        } catch (error) {
          throw new Error(`${error instanceof ValidationError}: ${error.issues[0].message}`);
        }
      }
    }
    expect(Friendly.safeParse("x").issues).toEqual([{ message: "true: must look like user@host" }]);
  });
});

describe("extra arguments", () => {
  class Digits extends NewType(String, {
    name: "Digits",
    validate: (text, radix) => [...text].every((digit) => Number.parseInt(digit, radix) >= 0),
  }) {}

  it("are replayed for each derived value", () => {
    expect(new Digits("2A", 16).toLowerCase().concat("f").value).toBe("2af");
    refusal(() => new Digits("10", 2).concat("1").concat("2"));
    refusal(() => derive(new Digits("10", 2), "2"));
    expect(derive(new Digits("10", 16), "f").value).toBe("f");
  });

  it("can be fixed by a subclass", () => {
    class Hex extends Digits {
      constructor(text) {
        super(text, 16);
      }
    }
    expect(Hex.parse("ff").toUpperCase().value).toBe("FF");
  });

  it("survive new x.constructor(x)", () => {
    const hex = new Digits("ff", 16);
    expect(new hex.constructor(hex).concat("a").value).toBe("ffa");
  });

  it("must reach super if they are required", () => {
    class Tagged extends NewType(String) {
      constructor(text, tag) {
        super(text);
        this.tag = tag;
      }
    }
    class Child extends Tagged {}
    for (const type of [Tagged, Child, NewType(Tagged, {})]) {
      expect(thrown(() => new type("a", "t").trim(), TypeError).message).toContain("super(value, ...extra)");
    }
  });
});

describe("parse", () => {
  it("returns an instance as it is, and reads another newtype's value", () => {
    const email = new Email("a@b");
    expect(Email.parse(email)).toBe(email);
    expect(Email.parse(new (NewType(String))("c@d")).domain).toBe("d");
  });

  it("works detached", () => {
    expect(["a@b", "c@d"].map(Email.parse).map((email) => email.domain)).toEqual(["b", "d"]);
    expect(["a@b", 1].map(Email.safeParse).map((result) => result.success)).toEqual([true, false]);
  });

  it("decodes only what is no base value", () => {
    const Port = NewType(Number, { decode: (input) => (typeof input === "string" ? Number(input) : input) });
    expect([Port.parse("80").value, Port.parse(81).value, Port.safeParse("x").success]).toEqual([80, 81, false]);
    refusal(() => new Port("80"));
  });

  it("reads the JSON form even where decode throws on it", () => {
    const Tags = NewType(Set, { decode: (text) => text.split(",") });
    expect([...Tags.parse("a,b")]).toEqual(["a", "b"]);
    expect([...Tags.parse(["a", "b"])]).toEqual(["a", "b"]);
    expect(refusal(() => Tags.parse(1)).cause).toBeInstanceOf(TypeError);
  });
});

describe("equals", () => {
  it("goes by value, along one line of descent", () => {
    class Work extends Email {}
    class Home extends Email {}
    const email = new Email("a@b");
    expect([email.equals("a@b"), email.equals(new Work("a@b")), new Work("a@b").equals(email)]).toEqual([
      true,
      true,
      true,
    ]);
    expect([email.equals("a@c"), email.equals(null), new Work("a@b").equals(new Home("a@b"))]).toEqual([
      false,
      false,
      false,
    ]);
  });

  it("is asked of the parts of a container", () => {
    class Rough extends NewType(Number) {
      equals(other) {
        return Math.abs(this - other) < 1;
      }
    }
    const List = NewType(Array, { items: Rough });
    expect([new List([1]).equals(new List([1.5])), new List([1]).equals([3])]).toEqual([true, false]);
  });
});

describe("overrides and exclude", () => {
  class Custom extends Email {
    trim() {
      return this.value.slice(1);
    }
    trimEnd() {
      return Promise.resolve(this.value.slice(1));
    }
    toUpperCase() {
      return super.toUpperCase();
    }
    padEnd() {
      return "plain";
    }
    own() {
      return "plain";
    }
  }
  exclude(Custom.prototype.padEnd);

  it("convert an override's result, or its promise's", async () => {
    expect(new Custom("ab@c").trim()).toStrictEqual(new Custom("b@c"));
    expect(await new Custom("ab@c").trimEnd()).toStrictEqual(new Custom("b@c"));
    expect(new Custom("a@c").toUpperCase()).toStrictEqual(new Custom("A@C"));
    expect(refusal(() => new Custom("a@c").trim()).operation).toBe("trim");
  });

  it("convert it also while the instance is the argument of a factory", () => {
    const text = new Custom("ab@c");
    expect(NewType(Array).from(text, () => text.trim())[0]).toStrictEqual(new Custom("b@c"));
  });

  it("leave marked overrides and new methods alone", () => {
    expect([new Custom("a@b").padEnd(), new Custom("a@b").own()]).toEqual(["plain", "plain"]);
    expect([Custom.prototype.padEnd, Custom.prototype.trim, "padEnd"].map(isExcluded)).toEqual([true, false, false]);
    thrown(() => exclude("padEnd"), TypeError);
  });

  it("return the plain type for listed methods, in that type and below only", () => {
    const Loose = NewType(Custom, { exclude: ["slice", "toUpperCase"] });
    const Looser = NewType(Loose, { exclude: ["repeat"] });
    expect([new Looser("a@b").slice(2), new Looser("a@b").toUpperCase(), new Looser("a@b").repeat(0)]).toEqual([
      "b",
      "A@B",
      "",
    ]);
    refusal(() => new Custom("a@b").slice(2));
  });
});

describe("intern", () => {
  let made = 0;
  class Color extends NewType(String, { name: "Color", intern: true, normalize: (text) => text.toLowerCase() }) {
    static Red = Color.parse("red");
    serial = ++made;
  }

  it("keeps one object per value", () => {
    expect(Color.parse("RED")).toBe(Color.Red);
    expect(Color.parse("r").concat("ed")).toBe(Color.Red);
    expect(new Set([Color.Red, Color.safeParse("Red").value]).size).toBe(1);
    expect(Color.Red.serial).toBe(1);
  });

  it("runs a constructor once per value", () => {
    const seen = [];
    class Id extends NewType(BigInt, { intern: true }) {
      constructor(value) {
        super(value);
        seen.push(this);
      }
    }
    expect(Id.parse(1n)).toBe(Id.parse("1"));
    expect(seen).toHaveLength(1);
    thrown(() => new Id(2n), TypeError);
  });

  it("takes -0 for 0", () => {
    const Count = NewType(Number, { intern: true });
    expect(Count.parse(-0).value).toBe(0);
    class Tally extends NewType(Number, { intern: true }) {
      constructor(value) {
        super(value);
        this.seen = true;
      }
    }
    expect(Tally.parse(-0).value).toBe(0);
  });

  it("points new at parse", () => {
    expect(thrown(() => new Color("red"), TypeError).message).toContain("Color.parse");
  });
});

describe("family", () => {
  it("caches a class per argument list", () => {
    const Sized = family((size) => class extends NewType(String, { validate: (text) => text.length === size }) {});
    const key = {};
    expect(Sized(2)).toBe(Sized(2));
    expect(Sized(2, key)).toBe(Sized(2, key));
    expect(new Set([Sized(), Sized(undefined), Sized(2), Sized("2"), Sized(2, key), Sized(2, {})]).size).toBe(6);
    expect([Sized(2).safeParse("ab").success, Sized(3).safeParse("ab").success]).toEqual([true, false]);
    thrown(() => family(() => 1)(), TypeError);
  });
});
