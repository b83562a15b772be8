import { Duration, LocalDate } from "@js-joda/core";
import Big from "big.js";
import BigNumber from "bignumber.js";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { Map as ImmutableMap, List, Record } from "immutable";
import { DateTime } from "luxon";
import { NewType, unwrap } from "newtyped";
import { Temporal } from "temporal-polyfill";
import { describe, expect, it } from "vitest";
import { refusal, thrown } from "../support/fixtures.js";

for (const mutators of [[], undefined]) {
  describe(`libraries as bases, with mutators ${mutators ? "[]" : "left out"}`, () => {
    for (const [name, base] of Object.entries({ "decimal.js": Decimal, "big.js": Big, "bignumber.js": BigNumber })) {
      it(name, () => {
        class Price extends NewType(base, {
          name: "Price",
          mutators,
          validate: (amount) => amount.gte(0),
          decode: (text) => new base(text),
        }) {}
        const original = new base("0.1");
        const price = new Price(original).plus("0.2").times(2);
        expect([price instanceof Price, price.toFixed(2), new base(1).plus(price).toString(), price.eq(price)]).toEqual(
          [true, "0.60", "1.6", true],
        );
        expect(refusal(() => price.minus(1)).message).toBe("Price.minus(): is not valid");
        expect([original instanceof Price, Object.getPrototypeOf(unwrap(price)) === base.prototype]).toEqual([
          false,
          true,
        ]);
        expect(Price.parse(JSON.parse(JSON.stringify(price))).equals(price)).toBe(true);
        expect(NewType(Set, { items: Price }).parse(["1", "1.0", "2"]).size).toBe(2);
      });
    }

    it("decimal.js's statics and own equals", () => {
      const Price = NewType(Decimal, { mutators, validate: (amount) => amount.gte(0) });
      expect([
        Price.max(1, 2) instanceof Price,
        Price.ROUND_UP,
        Decimal.isDecimal(Price.sum(1, 2)),
        Price.sum(1, 2).equals(3),
      ]).toEqual([true, 0, true, true]);
    });

    it("Luxon", () => {
      class Weekday extends NewType(DateTime, { mutators, validate: (day) => day.weekday < 6 }) {}
      const friday = Weekday.fromISO("2025-03-07", { zone: "utc" });
      expect([
        friday.plus({ days: 3 }) instanceof Weekday,
        friday.plus({ days: 3 }).toISODate(),
        friday.startOf("week").day,
      ]).toEqual([true, "2025-03-10", 3]);
      expect([friday.diff(friday.minus({ days: 1 }), "days").days, friday.equals(DateTime.utc(2025, 3, 7))]).toEqual([
        1,
        true,
      ]);
      refusal(() => friday.plus({ days: 1 }));
      refusal(() => Weekday.fromISO("2025-03-08"));
      const original = DateTime.utc(2025, 3, 7);
      const before = Object.values(original);
      new Weekday(original).toISOWeekDate();
      expect(Object.values(original)).toEqual(before);
    });

    it("Temporal", () => {
      const { PlainDate } = Temporal;
      thrown(() => NewType(PlainDate, { mutators }).from("2025-03-07"), TypeError);
      class Weekday extends NewType(PlainDate, {
        mutators,
        copy: (day) => PlainDate.from(day),
        validate: (day) => day.dayOfWeek < 6,
      }) {}
      const friday = Weekday.from("2025-03-07");
      const monday = friday.add({ days: 3 });
      expect([
        monday instanceof Weekday,
        JSON.stringify(monday),
        PlainDate.compare(friday, monday),
        friday.until(monday).days,
      ]).toEqual([true, '"2025-03-10"', -1, 3]);
      refusal(() => friday.with({ day: 8 }));
    });

    it("Immutable.js", () => {
      class Few extends NewType(List, { mutators, validate: (list) => list.size < 3 }) {}
      const few = new Few(List()).push(1).push(2);
      expect([
        few instanceof Few,
        few.clear() instanceof Few,
        few.map((n) => n * 2).toArray(),
        few.equals(List([1, 2])),
      ]).toEqual([true, true, [2, 4], true]);
      expect([List() instanceof Few, List().size, List([0]).concat(few).size]).toEqual([false, 0, 3]);
      expect(few.withMutations((list) => list.push(3).push(4).shift().shift()).toArray()).toEqual([3, 4]);
      refusal(() => few.push(3));
      expect(
        NewType(ImmutableMap, { mutators })
          .parse(ImmutableMap({ b: 2, a: 1 }))
          .set("c", 3)
          .sort()
          .toList()
          .toArray(),
      ).toEqual([1, 2, 3]);
      const Row = Record({ n: 1 });
      const row = NewType(Row, { mutators, validate: ({ n }) => n > 0 }).parse(Row());
      expect(row.set("n", 2).n).toBe(2);
      refusal(() => row.set("n", 0));
    });

    it("js-joda", () => {
      const Weekday = NewType(LocalDate, { mutators, validate: (day) => day.dayOfWeek().value() < 6 });
      const friday = Weekday.of(2025, 3, 7);
      expect([
        friday.plusDays(3) instanceof Weekday,
        friday.plusDays(3).toString(),
        Weekday.parse(friday.minusDays(1)).dayOfMonth(),
      ]).toEqual([true, "2025-03-10", 6]);
      refusal(() => friday.plusDays(1));
      expect(NewType(Duration, { mutators }).ofHours(1).plusMinutes(30).toString()).toBe("PT1H30M");
    });

    it("Day.js", () => {
      const Weekday = NewType(dayjs, { mutators, validate: (day) => day.day() < 6 });
      const friday = new Weekday(dayjs("2025-03-07"));
      expect([
        friday.add(3, "day") instanceof Weekday,
        friday.add(3, "day").format("MM-DD"),
        dayjs.isDayjs(friday),
      ]).toEqual([true, "03-10", true]);
      refusal(() => friday.add(1, "day"));
    });
  });
}
