// Methods of your own that chain, in subclasses too.
import { derive, NewType } from "newtyped";
import { show } from "../show.js";

class Path extends NewType(String, {
  name: "Path",
  validate: (text) => !text.split("/").includes("..") || "must not climb",
}) {
  child(name: string): this {
    return derive(this, `${this.value}/${name}`);
  }
}

class Page extends Path {
  get link(): string {
    return `${this.value}.html`;
  }
}

show(() => new Page("Docs").child("Intro").toLowerCase().link); // => 'docs/intro.html'
show(() => new Page("docs").child("..")); // => ValidationError: Path.derive(): must not climb
