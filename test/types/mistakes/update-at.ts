// Each line that ends in a comment is a mistake with `updateAt`. The tests read what the compiler says about it.
import { list, NewType, record, tuple, updateAt } from "newtyped";

class Line extends record({ title: String, quantity: Number }, { name: "Line" }) {
  emptied() {
    return updateAt(this, ["quantty"], 0); // a misspelt step in a method
  }
}
class Order extends record({ lines: list(Line), place: tuple([Number, Number]), at: Date }, { name: "Order" }) {}
class Point extends NewType(Object, { name: "Point", fields: { x: Number } }) {}
declare const order: Order;
declare const either: Order | Line;

updateAt(order, ["lines", 0, "quantty"], 1); // a misspelt step
updateAt(order, ["lnes", 0, "quantity"], (quantity) => quantity); // a misspelt step, with a function
updateAt(either, ["titel"], "a"); // a misspelt step in a union
updateAt(order, ["lines", "first"], 1); // a name as an index
updateAt(order, ["place", 2], 1); // a step past a tuple's end
updateAt(order, ["at", "year"], 1); // a step into a Date
updateAt(order, [], order); // an empty path
updateAt(order, "lines.0".split("."), 1); // a path of any length
updateAt(order, ["lines", 0, "quantity"], "1"); // a wrong value at a path
updateAt(Point.parse(1), ["x"], 1); // updateAt on a changeable record
