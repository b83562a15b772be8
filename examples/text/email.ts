// An email with its parts computed in the constructor, and a toString of its own.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Email extends NewType(String, {
  name: "Email",
  validate: (text) => /^[^@\s]+@[^@\s]+$/.test(text) || "must look like user@host",
}) {
  readonly local: string;
  readonly domain: string;

  constructor(text: string) {
    super(text);
    const at = this.indexOf("@");
    this.local = this.value.slice(0, at);
    this.domain = this.value.slice(at + 1);
  }

  override toString(): string {
    return `<${this.value}>`;
  }
}

const email = new Email("ada@example.com");
show(() => email.replace("ada", "grace").local); // => 'grace'
show(() => email.toUpperCase().domain); // => 'EXAMPLE.COM'
show(() => `${email}`); // => '<ada@example.com>'
show(() => email.replace("@", "")); // => ValidationError: Email.replace(): must look like user@host
