// A float that is equal within a tolerance.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Measure extends NewType(Number, { name: "Measure" }) {
  override equals(other: unknown): boolean {
    const value = other instanceof Measure ? other.value : other;
    return typeof value === "number" && Math.abs(this.value - value) < 1e-9;
  }
}

const sum = new Measure(0.1).add(0.2);
show(() => sum); // => Measure(0.30000000000000004)
show(() => [sum.equals(0.3), sum.equals(new Measure(0.3)), sum.equals(0.31)]); // => [ true, true, false ]
