// A static factory that picks the subclass.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Contact extends NewType(String, { name: "Contact", normalize: (text) => text.trim() }) {
  static from(text: string): Contact {
    return text.includes("@") ? new Email(text) : new Phone(text);
  }
}
class Email extends NewType(Contact, { name: "Email", validate: (text) => /^\S+@\S+$/.test(text) }) {}
class Phone extends NewType(Contact, {
  name: "Phone",
  validate: (text) => /^\+\d+$/.test(text) || "needs a +",
  jsonSchema: { pattern: "^\\+\\d+$" },
}) {}

show(() => [" ada@example.com", "+6512345678"].map(Contact.from)); // => [ Email('ada@example.com'), Phone('+6512345678') ]
show(() => Contact.from("12345678")); // => ValidationError: new Phone(): needs a +
