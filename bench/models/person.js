// A record of five fields, with the same checks in each library. The input has no unknown keys, which newtyped would
// refuse, Zod and Valibot drop, and ArkType keep.
import { type } from "arktype";
import { NewType, plain } from "newtyped";
import * as v from "valibot";
import * as z from "zod";
import { addresses, EMAIL } from "../harness.js";

class Id extends NewType(Number, { name: "Id", validate: (n) => Number.isSafeInteger(n) }) {}
export class Email extends NewType(String, { name: "Email", validate: (text) => EMAIL.test(text) }) {}
class Name extends NewType(String, { name: "Name", validate: (text) => text.length >= 1 }) {}
class Age extends NewType(Number, { name: "Age", validate: (n) => n >= 0 && n <= 150 }) {}
class Country extends NewType(String, { name: "Country", validate: (text) => text.length === 2 }) {}

const fields = { id: Id, email: Email, name: Name, age: Age, country: Country };
export class Person extends NewType(Object, { name: "Person", fields }) {}
export class FrozenPerson extends NewType(Object, { name: "FrozenPerson", fields, deep: true, frozen: true }) {}
export const plainPerson = plain(Person);

export const zodPerson = z.object({
  id: z.int(),
  email: z.string().regex(EMAIL),
  name: z.string().min(1),
  age: z.number().min(0).max(150),
  country: z.string().length(2),
});

/** A field that yields a hand-written class. Each is compiled apart, as five classes in a program would be. */
function boxed(schema, name) {
  return schema.transform(
    new Function(
      `class ${name} { constructor(value) { this.value = value; } } return (value) => new ${name}(value);`,
    )(),
  );
}
class HandPerson {
  constructor({ id, email, name, age, country }) {
    this.id = id;
    this.email = email;
    this.name = name;
    this.age = age;
    this.country = country;
  }
}
/** Like `Person`, it gives an object for the record and one for each field. */
export const zodHandPerson = z
  .strictObject({
    id: boxed(zodPerson.shape.id, "Id"),
    email: boxed(zodPerson.shape.email, "Email"),
    name: boxed(zodPerson.shape.name, "Name"),
    age: boxed(zodPerson.shape.age, "Age"),
    country: boxed(zodPerson.shape.country, "Country"),
  })
  .transform((parsed) => new HandPerson(parsed));

export const valibotPerson = v.object({
  id: v.pipe(v.number(), v.safeInteger()),
  email: v.pipe(v.string(), v.regex(EMAIL)),
  name: v.pipe(v.string(), v.minLength(1)),
  age: v.pipe(v.number(), v.minValue(0), v.maxValue(150)),
  country: v.pipe(v.string(), v.length(2)),
});

export const arkPerson = type({
  id: "number.integer & number.safe",
  email: EMAIL,
  name: "string >= 1",
  age: "0 <= number <= 150",
  country: "string == 2",
});

export const people = (count) =>
  addresses(count).map((email, id) => ({
    id,
    email,
    name: email.slice(0, 5),
    age: id % 90,
    country: id % 2 ? "SG" : "NO",
  }));

/** One for each check. */
export const badPeople = [{ id: 0.5 }, { email: "ada" }, { name: "" }, { age: -1 }, { country: "NOR" }].map(
  (fault) => ({ ...people(1)[0], ...fault }),
);
