// A point with fixed fields.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Point extends NewType(Object, { name: "Point", fields: { x: Number, y: Number } }) {
  get length(): number {
    return Math.hypot(this.x, this.y);
  }
}

const point = new Point({ x: 3, y: 0 });
point.y = 4;
show(() => point.length); // => 5
show(() => Object.assign(point, { z: 1 })); // => ValidationError: Point.set(): z: is not a known field
