import { Decimal } from "decimal.js";
import { List } from "immutable";
import { DateTime } from "luxon";
import { derive, NewType, unwrap } from "newtyped";
import { Temporal } from "temporal-polyfill";
import { fits, is } from "./assert.js";

export class Price extends NewType(Decimal, { name: "Price", mutators: [], validate: (amount) => amount.gte(0) }) {
  withTax() {
    return this.times("1.2");
  }
}
export class Small extends NewType(Price, { name: "Small", validate: (amount) => amount.lt(9) }) {}
const price = new Price(new Decimal(1));
is<Price>()(price.plus(1).times(price).withTax().toDecimalPlaces(2).toDecimalPlaces(2, Decimal.ROUND_UP));
is<Small>()(Small.max(1, 2).plus(1));
is<string>()(price.toFixed(2));
is<boolean>()(price.equals(1));
is<Decimal>()(unwrap(price));
fits<Decimal>(price);
// @ts-expect-error a Decimal is no Price
fits<Price>(new Decimal(1));
// @ts-expect-error new takes an instance
new Price(1);
// @ts-expect-error the base's parameters hold
price.plus({});

export class Weekday extends NewType(DateTime, { name: "Weekday", mutators: [], validate: (day) => day.weekday < 6 }) {}
is<Weekday>()(Weekday.fromISO("2025-03-07").plus({ days: 3 }).setZone("utc").toUTC());

export class Day extends NewType(Temporal.PlainDate, { name: "Day", copy: (day) => Temporal.PlainDate.from(day) }) {}
is<Day>()(Day.from("2025-03-07").add({ days: 1 }));

export class Few extends NewType(List<number>, { name: "Few", mutators: [], validate: (list) => list.size < 3 }) {}
is<Few>()(new Few(List([1])).push(2).filter((n) => n > 1));
is<List<string>>()(new Few(List([1])).map(String));

export class Employee {
  #id = 1;
  salary = 1;
  raise(_by: number): Employee {
    return this;
  }
  find(_id: number): Employee | undefined {
    return this.#id ? this : undefined;
  }
  pick(key: string): number;
  pick(key: number | string): Employee;
  pick(_key: unknown): Employee | number {
    return this;
  }
  tag<T>(tag: T): T {
    return tag;
  }
  async reload(): Promise<Employee> {
    return this;
  }
  describe() {
    return "employee";
  }
}
export class Senior extends NewType(Employee, {
  name: "Senior",
  exclude: ["raise"],
  copy: () => new Employee(),
  mutators: ["raise"],
}) {
  override raise(by: number): this {
    return derive(this, super.raise(by));
  }
  override describe() {
    return "senior";
  }
}
const senior = new Senior(new Employee());
is<Senior>()(senior.raise(1).pick(1));
is<number>()(senior.pick("key"));
is<Senior | undefined>()(senior.find(1));
is<Promise<Senior>>()(senior.reload());
is<Date>()(senior.tag(new Date()));
fits<Employee>(senior);
// @ts-expect-error no such method
NewType(Employee, { mutators: ["salary"] });
