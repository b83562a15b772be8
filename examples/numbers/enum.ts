// An interned enum: one object for each value, so that ===, switch and Map keys work.
import { NewType } from "newtyped";
import * as z from "zod";
import { show } from "../show.js";

class Priority extends NewType(Number, {
  name: "Priority",
  intern: true,
  schema: z.literal([1, 2, 3], "must be 1, 2 or 3"),
}) {
  static readonly Low = Priority.parse(1);
  static readonly Normal = Priority.parse(2);
  static readonly High = Priority.parse(3);
}

const queues = new Map([[Priority.High, "pager"]]);
show(() => Priority.Low.add(1) === Priority.Normal); // => true
show(() => queues.get(Priority.parse(3))); // => 'pager'
show(() => Priority.High.add(1)); // => ValidationError: Priority.add(): must be 1, 2 or 3
