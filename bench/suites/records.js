import { NewType } from "newtyped";
import * as z from "zod";
import { addresses, compare, EMAIL, QUICK, sink, warmOtherTypes } from "../harness.js";

const Id = NewType(Number, { validate: (n) => Number.isInteger(n) });
const Email = NewType(String, { validate: (text) => EMAIL.test(text) });
const Name = NewType(String, { validate: (text) => text.length >= 1 });
const Age = NewType(Number, { validate: (n) => n >= 0 });
const Country = NewType(String, { validate: (text) => text.length === 2 });
const Person = NewType(Object, { fields: { id: Id, email: Email, name: Name, age: Age, country: Country } });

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
const zodPerson = z
  .strictObject({
    id: boxed(z.int(), "Id"),
    email: boxed(z.string().regex(EMAIL), "Email"),
    name: boxed(z.string().min(1), "Name"),
    age: boxed(z.number().min(0), "Age"),
    country: boxed(z.string().length(2), "Country"),
  })
  .transform((fields) => new HandPerson(fields));

const rows = (count) =>
  addresses(count).map((email, id) => ({
    id,
    email,
    name: email.slice(0, 5),
    age: id % 90,
    country: id % 2 ? "SG" : "NO",
  }));

warmOtherTypes();
const some = rows(QUICK ? 1e3 : 1e5);
await compare("Parse 100,000 records, per record", 1e5, {
  "Zod and hand-written classes": () => (sink[0] = some.map((row) => zodPerson.parse(row))),
  newtyped: () => (sink[0] = some.map(Person.parse)),
});

const many = rows(QUICK ? 1e4 : 1e6);
await compare("Growth of parsing, per record", 1e6, {
  // Ten batches, all kept, so that the collector has as much to do on both sides.
  "100,000 records": () => (sink[0] = Array.from({ length: 10 }, () => some.map(Person.parse))),
  "1,000,000 records": () => (sink[0] = many.map(Person.parse)),
});
