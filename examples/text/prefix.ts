// A prefix that the compiler checks too.
import { NewType } from "newtyped";
import * as z from "zod";
import { show } from "../show.js";

class OrderId extends NewType(String, {
  name: "OrderId",
  schema: z.templateLiteral(["ord_", z.string()], "must start with ord_"),
}) {}

show(() => new OrderId("ord_42").concat("-b")); // => OrderId('ord_42-b')
// @ts-expect-error The compiler refuses this one before it can run.
show(() => new OrderId("usr_42")); // => ValidationError: new OrderId(): must start with ord_
