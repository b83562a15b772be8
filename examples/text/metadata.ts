// A string that carries metadata through its methods.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Sourced extends NewType(String, { name: "Sourced" }) {
  constructor(
    text: string,
    readonly source: { file: string; line: number },
  ) {
    // What reaches `super` is passed again for each derived value.
    super(text, source);
  }
}

const title = new Sourced("  Hello ", { file: "notes.md", line: 3 }).trim().toUpperCase();
show(() => title); // => Sourced('HELLO')
show(() => title.source); // => { file: 'notes.md', line: 3 }
