// Parses 256 levels as the first thing that it does, while each stack frame is still as large as it gets.
import { fromText, lazy, NewType, nullable, oneOf, optional, plain } from "newtyped";

const Other = NewType(Object, { fields: { other: String } });
class Link extends NewType(Object, {
  fields: {
    next: optional(
      nullable(
        oneOf(
          Number,
          Other,
          lazy(() => Link),
        ),
      ),
    ),
  },
  normalize: (value) => value,
  validate: () => true,
}) {
  constructor(value) {
    super({ ...value });
  }
}

const shape = { alone: Link, plain: plain(Link), fromText: fromText(Link) }[process.argv[2]];
const { issues } = shape.safeParse(Array.from({ length: 255 }).reduce((next) => ({ next }), {}));
console.log(issues?.[0].message ?? "accepted");
