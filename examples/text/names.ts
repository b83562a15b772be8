// First and last names: one set of rules, and two types that do not mix.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Name extends NewType(String, {
  name: "Name",
  normalize: (text) => text.trim(),
  validate: (text) => text !== "" || "must not be empty",
}) {}
class FirstName extends NewType(Name, { name: "FirstName" }) {}
class LastName extends NewType(Name, { name: "LastName" }) {}

function sortKey(first: FirstName, last: LastName): string {
  return `${last}, ${first}`;
}

show(() => sortKey(new FirstName(" Ada "), new LastName("Lovelace"))); // => 'Lovelace, Ada'
show(() => new FirstName("Lee").equals(new LastName("Lee"))); // => false
show(() => new LastName(" ")); // => ValidationError: new LastName(): must not be empty
