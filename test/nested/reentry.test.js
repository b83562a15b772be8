// Callbacks and rules that change the value which they are called for.
import { NewType, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { positive, refusal, thrown } from "../support/fixtures.js";
import { Day, Line, lines, orderOf, quantities, total } from "./fixtures.js";

const variants = {
  items: { items: positive },
  validate: { validate: () => true },
  normalize: { normalize: (list) => list },
};

/** An argument that makes a change when it is read as a number. */
function meddling(change, number) {
  return {
    valueOf() {
      change();
      return number;
    },
  };
}

for (const [label, options] of Object.entries(variants)) {
  describe(`an array with ${label}`, () => {
    const List = NewType(Array, options);

    it("refuses a change from its comparator", () => {
      const list = new List([3, 1, 2]);
      thrown(() => list.sort((a, b) => list.push(9) && a - b), TypeError);
      expect([...list]).toEqual([3, 1, 2]);
      expect([...list.sort()]).toEqual([1, 2, 3]);
    });

    it("is as it was when its comparator throws", () => {
      const list = new List([3, 1, 2]);
      let calls = 0;
      const compare = (a, b) => {
        if (++calls === 3) throw new RangeError();
        return a - b;
      };
      thrown(() => list.sort(compare), RangeError);
      expect([...list]).toEqual([3, 1, 2]);
    });

    it("does as the native array does, or throws a TypeError, when an argument's valueOf changes it", () => {
      const calls = [
        (list, arg) => list.copyWithin(0, arg),
        (list, arg) => list.fill(7, arg),
        (list, arg) => list.splice(arg, 1),
        (list, arg) => list.splice(0, arg, 7),
      ];
      for (const call of calls) {
        const [list, native] = [new List([1, 2, 3]), [1, 2, 3]];
        const run = (target) =>
          call(
            target,
            meddling(() => target.push(9), 1),
          );
        run(native);
        try {
          run(list);
          expect([...list]).toEqual(native);
        } catch (error) {
          if (!(error instanceof TypeError)) throw error;
          expect([...list]).toEqual([1, 2, 3]);
        }
      }
    });

    it("does not hand out its storage through concat", () => {
      const list = new List([1]);
      list[Symbol.isConcatSpreadable] = false;
      const Any = NewType(Array, { validate: () => true });
      expect(new Any([]).concat(list)[0]).toBe(list);
      expect([].concat(list)[0]).toBe(list);
      if (!options.items) expect(list.concat([2])[0]).toBe(list);
    });
  });
}

describe("a change from an argument's valueOf or toString", () => {
  it("is not lost in a date, a URL or a typed array", () => {
    const checked = (base, input) => NewType(base, { validate: () => true }).parse(input);
    const [day, url, bytes] = [checked(Date, 0), checked(URL, "https://example.test/"), checked(Uint8Array, [1, 2])];
    const path = { toString: () => Reflect.set(url, "hash", "x") && "path" };
    const rows = [
      [() => day.setUTCSeconds(meddling(() => day.setUTCMinutes(1), 1)), () => +day, 0, [1000, 61_000]],
      [() => Reflect.set(url, "pathname", path), () => url.pathname + url.hash, "/", ["/path#x"]],
      [
        () =>
          bytes.fill(
            7,
            meddling(() => bytes.fill(9), 1),
          ),
        () => bytes.join(),
        "1,2",
        ["9,7"],
      ],
    ];
    for (const [call, read, before, native] of rows) {
      try {
        call();
        expect(native).toContain(read());
      } catch (error) {
        if (!(error instanceof TypeError)) throw error;
        expect(read()).toBe(before);
      }
    }
  });
});

describe("a comparator that changes a part", () => {
  it("cannot break the owner's rule", () => {
    const order = orderOf(2, 1);
    thrown(() => order.lines.sort((a) => (a.qty = 99)));
    expect(quantities(order.lines)).toEqual([2, 1]);
  });
});

describe("a rule that changes its own instance", () => {
  for (const rule of ["validate", "normalize"]) {
    it(`from ${rule} refuses the change, with a TypeError as the cause`, () => {
      let list;
      const meddle = (value) => {
        list?.push({ qty: 9 });
        return rule === "validate" || value;
      };
      list = NewType(Array, { items: Line, [rule]: meddle }).parse(lines(1));
      for (const change of [() => list.push({ qty: 2 }), () => list[0].qty++]) {
        expect(refusal(change).cause).toBeInstanceOf(TypeError);
      }
      expect(quantities(list)).toEqual([1]);
    });
  }

  it("from the rule of its items refuses the change, if it is a holder", () => {
    let list;
    const Item = NewType(Number, { validate: () => void list?.pop() });
    list = NewType(Array, { items: Item, validate: () => true }).parse([1, 2]);
    refusal(() => list.push(3));
    expect(unwrap(list)).toEqual([1, 2]);
  });

  it("from the rule of its items comes first, if it has no other rule and no owner", () => {
    let list;
    const Item = NewType(Number, { validate: () => void list?.pop() });
    list = NewType(Array, { items: Item }).parse([1, 2]);
    expect([list.push(3), unwrap(list)]).toEqual([2, [1, 3]]);
  });

  it("leaves it usable", () => {
    let meddles = true;
    let day;
    day = NewType(Date, { validate: () => void (meddles && day?.setTime(5)) }).parse(1);
    refusal(() => day.setTime(2));
    meddles = false;
    expect(day.setTime(3)).toBe(3);
  });
});

describe("a validate that changes a part", () => {
  it("cannot leave a value that it would refuse", () => {
    let isArmed = false;
    const validate = (list) => {
      const isValid = total(list) <= 10;
      if (isArmed && list[1].qty !== 99) list[1].qty = 99;
      return isValid;
    };
    const list = NewType(Array, { items: Line, validate }).parse(lines(1, 1));
    isArmed = true;
    refusal(() => list[0].qty++);
    refusal(() => list.push({ qty: 1 }));
    expect(quantities(list)).toEqual([1, 1]);
  });

  it("cannot make such a value either", () => {
    const validate = (list) => {
      const isValid = total(list) <= 10;
      if (list[0].qty !== 99) list[0].qty = 99;
      return isValid;
    };
    refusal(() => NewType(Array, { items: Line, validate }).parse(lines(1)));
  });

  it("runs again until nothing changes", () => {
    const validate = ([start, end]) => void (end < start && end.setTime(+start));
    const days = NewType(Array, { items: Day, validate }).parse([1, 2]);
    days[0].setTime(5);
    expect(days.map(Number)).toEqual([5, 5]);
  });

  it("is refused if it never stops", () => {
    let isArmed = false;
    const days = NewType(Array, { items: Day, validate: ([, end]) => void (isArmed && end.setTime(+end + 1)) }).parse([
      1, 2,
    ]);
    isArmed = true;
    refusal(() => days[0].setTime(0));
    expect(days.map(Number)).toEqual([1, 2]);
  });
});

describe("a rule that works with other newtypes", () => {
  it("may make and change them, and catch their refusals", () => {
    const validate = (list) => {
      const scratch = orderOf(1);
      refusal(() => scratch.lines.pop());
      scratch.lines[0].qty = total(list);
    };
    const list = NewType(Array, { items: Line, validate }).parse(lines(1));
    list[0].qty = 5;
    refusal(() => list.push({ qty: 6 }));
    expect(quantities(list)).toEqual([5]);
  });
});
