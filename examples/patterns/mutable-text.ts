// A mutable text class as a base.
import { NewType } from "newtyped";
import { show } from "../show.js";

class TextBuffer {
  private readonly parts: string[] = [];

  append(text: string): this {
    this.parts.push(text);
    return this;
  }

  toString(): string {
    return this.parts.join("");
  }
}

class Headline extends NewType(TextBuffer, {
  name: "Headline",
  mutators: ["append"],
  validate: (buffer) => buffer.toString().length <= 12 || "must fit 12 characters",
}) {}

const headline = new Headline(new TextBuffer()).append("Hello").append(", you");
show(() => headline.append(" and you")); // => ValidationError: Headline.append(): must fit 12 characters
show(() => `${headline}`); // => 'Hello, you'
