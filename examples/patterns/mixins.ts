// Two mixins on one type.
import { NewType, type StringType } from "newtyped";
import { show } from "../show.js";

// biome-ignore lint/suspicious/noExplicitAny: TypeScript demands `any[]` of every mixin's constructor
type TextClass = new (...args: any[]) => StringType;

function Shouting<Base extends TextClass>(base: Base) {
  return class extends base {
    shout(): this {
      return this.toUpperCase().concat("!");
    }
  };
}

function Counting<Base extends TextClass>(base: Base) {
  return class extends base {
    get words(): number {
      return this.split(" ").length;
    }
  };
}

const Short = NewType(String, { name: "Slogan", validate: (text) => text.length <= 9 || "is too long" });
class Slogan extends Counting(Shouting(Short)) {}

show(() => new Slogan("go on").shout().words); // => 2
show(() => new Slogan("keep calm").shout()); // => ValidationError: Slogan.concat(): is too long
