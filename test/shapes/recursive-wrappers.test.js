// `plain` and `fromText` inside a recursive type, under a union without a tag. Each level once doubled the work.
import { fromText, lazy, list, NewType, oneOf, optional, plain, record } from "newtyped/models";
import { expect, it } from "vitest";

const DEPTH = 14;
const LINKS = {
  plain: (self) => oneOf(record({ to: plain(self), isX: Boolean }), record({ to: plain(self), isY: Boolean })),
  fromText: (self) => fromText(oneOf(record({ to: self, isY: Boolean }), list(self))),
};
const OPTIONS = { "": {}, ", with aliases and normalize": { aliases: "snake_case", normalize: (node) => node } };

for (const [name, link] of Object.entries(LINKS)) {
  for (const [suffix, options] of Object.entries(OPTIONS)) {
    it(`checks each node a few times under ${name}${suffix}`, () => {
      let calls = 0;
      const Id = NewType(Number, { validate: () => ++calls > 0 });
      const Node = record({ nodeId: Id, next: optional(link(lazy(() => Node))) }, options);
      let input = { nodeId: 0 };
      for (let nodeId = 1; nodeId < DEPTH; nodeId++) input = { nodeId, next: { to: input, isY: true } };
      expect(Node.safeParse(input).success).toBe(true);
      expect(calls).toBeLessThan(5 * DEPTH);
    });
  }
}
