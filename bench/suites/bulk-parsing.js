// Parsing many records and keeping them all, so that the garbage collector's work counts too.
import { compare, compareSizes, QUICK, sink, warmOtherTypes } from "../harness.js";
import { FrozenPerson, Person, people, plainPerson, zodHandPerson, zodPerson } from "../models/person.js";

warmOtherTypes();

const some = people(QUICK ? 1e3 : 1e5);
await compare("Parse 100,000 records, per record", 1e5, {
  "Zod and hand-written classes": () => (sink[0] = some.map((input) => zodHandPerson.parse(input))),
  newtyped: () => (sink[0] = some.map(Person.parse)),
});

const many = people(QUICK ? 1e4 : 1e6);
const atBothSizes = (parse) => ({
  // Ten batches, all kept, so that the collector has as much to do on both sides.
  "100,000 records": () => (sink[0] = Array.from({ length: 10 }, () => some.map(parse))),
  "1,000,000 records": () => (sink[0] = many.map(parse)),
});

await compareSizes("Growth of parsing models, per record", 1e6, atBothSizes(FrozenPerson.parse));
await compareSizes("Growth of parsing, per record", 1e6, atBothSizes(Person.parse));
await compareSizes(
  "Growth of plain parsing, per record",
  1e6,
  atBothSizes((input) => plainPerson.parse(input)),
);
await compare(
  "The same parsing in Zod, per record",
  1e6,
  atBothSizes((input) => zodPerson.parse(input)),
);
