// A tagged union of records, each with methods of its own.
import { NewType, type OutputOf, oneOf, record } from "newtyped";
import { show } from "../show.js";

class Length extends NewType(Number, { name: "Length", validate: (n) => n > 0 || "must be positive" }) {}

class Square extends record({ kind: "square", side: Length }, { name: "Square" }) {
  get area(): number {
    return this.side.value ** 2;
  }
}

class Triangle extends record({ kind: "triangle", base: Length, height: Length }, { name: "Triangle" }) {
  get area(): number {
    return (this.base.value * this.height.value) / 2;
  }
}

const Figure = oneOf(Square, Triangle);
type Figure = OutputOf<typeof Figure>;

const widthOf = (figure: Figure): Length => (figure.kind === "square" ? figure.side : figure.base);

const figure = Figure.parse({ kind: "triangle", base: 4, height: 3 });
show(() => [figure instanceof Triangle, figure.area, widthOf(figure)]); // => [ true, 6, Length(4) ]
show(() => Figure.safeParse({ kind: "square", side: 0 }).issues); // => [ { message: 'must be positive', path: [ 'side' ] } ]
show(() => Figure.safeParse({ kind: "circle" }).issues); // => [ { message: 'must be "square" or "triangle"', code: 'literal', path: [ 'kind' ] } ]
