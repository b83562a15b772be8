// The option `earlier`.
import { lazy, list, NewType, optional, plain, type RuleOf, record, tuple } from "newtyped/models";
import { z } from "zod";
import { type In, is, same } from "./assert.js";

export class V1 extends record({ fullName: String }) {
  get first() {
    return this.fullName.slice(0, 3);
  }
}
export class Person extends record(
  { kind: "person", title: String, age: optional(Number) },
  {
    name: "Person",
    earlier: [
      [V1, (old) => ({ kind: "person", title: old.first })],
      [record({ name: String, age: String }), ({ name, age }) => ({ kind: "person", title: name, age: Number(age) })],
      [tuple([String]), ([title]) => ({ kind: "person", title })],
      [z.string().transform(Number), (age) => ({ kind: "person", title: "", age })],
    ],
    validate: ({ title }) => title !== "",
  },
) {}
export const Adult = NewType(Person, {
  fields: { age: Number },
  earlier: [[String, (title) => ({ kind: "person", title, age: title.length })]],
});
record(
  { title: String },
  {
    earlier: [
      [
        V1,
        (old) => {
          is<V1>()(old);
          return { title: old.first };
        },
      ],
    ],
  },
);
same<In<typeof Person>["title"], string>();

// @ts-expect-error: the result has to be this record's input
record({ title: String }, { earlier: [[V1, (old) => ({ name: old.fullName })]] });
// @ts-expect-error: a function gets what its own rule gives
record({ title: String }, { earlier: [[V1, (old) => ({ title: old.name })]] });
// @ts-expect-error: a form needs a rule
record({ title: String }, { earlier: [[{ name: String }, () => ({ title: "" })]] });
// @ts-expect-error: only a record has earlier forms
list(String, { earlier: [] });
// @ts-expect-error: also under NewType
NewType(String, { earlier: [[Number, String]] });

// A record that holds itself.
export class Tree extends record(
  { size: Number, kids: list(lazy(() => Tree)) },
  { earlier: [[record({ size: String }), (old) => ({ size: Number(old.size), kids: [] })]] },
) {}
export class Branch extends record(
  { size: Number, kids: list(lazy(() => Branch)), next: optional(lazy(() => Branch)) },
  { earlier: [[record({ size: String, kids: list(lazy(() => Branch)) }), (old) => ({ ...old, size: 1 })]] },
) {}
// If the function reads a part that is the record itself, the earlier form's `lazy` needs a return type.
export class Twig extends record(
  { size: Number, next: optional(lazy(() => Twig)) },
  {
    earlier: [
      [record({ size: String, next: optional(lazy((): RuleOf<Twig> => Twig)) }), (old) => ({ ...old, size: 1 })],
    ],
  },
) {}
export class OldNode extends record({ size: String, kids: list(lazy(() => OldNode)) }) {}
export class NewNode extends record(
  { size: Number, kids: list(lazy(() => NewNode)) },
  { earlier: [[plain(OldNode), (old) => ({ size: Number(old.size), kids: old.kids })]] },
) {}
is<Tree | undefined>()(Tree.parse({}).kids[0]);
is<Branch | undefined>()(Branch.parse({}).next);
is<number | undefined>()(Twig.parse({}).next?.size);
export class Edge extends record({ to: lazy(() => Vertex) }) {}
export class Vertex extends record(
  { size: Number, edges: list(Edge), meta: record({ next: optional(lazy(() => Vertex)) }) },
  { earlier: [[Number, (size) => ({ size, edges: [], meta: {} })]] },
) {}
is<Vertex | undefined>()(Vertex.parse({}).edges[0]?.to);
// @ts-expect-error: the other fields are checked
record({ size: Number, kids: list(lazy(() => Tree)) }, { earlier: [[String, (size) => ({ size, kids: [] })]] });
// @ts-expect-error: and a list is needed
record({ size: Number, kids: list(lazy(() => Tree)) }, { earlier: [[Number, (size) => ({ size })]] });
