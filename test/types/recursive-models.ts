import {
  dictionary,
  jsonOf,
  lazy,
  list,
  nullable,
  oneOf,
  optional,
  plain,
  record,
  tuple,
  unwrap,
  update,
  type Verdict,
} from "newtyped";
import { fits, type In, is } from "./assert.js";

export class Topic extends record(
  {
    title: String,
    subTopics: optional(list(lazy(() => Topic)), []),
    seeAlso: optional(
      dictionary(
        String,
        lazy(() => Topic),
      ),
    ),
    between: optional(tuple([lazy(() => Topic), lazy(() => Topic)])),
    parent: optional(lazy(() => Topic)),
  },
  { name: "Topic", aliases: "snake_case", validate: ({ title }) => title !== "" },
) {
  get size(): number {
    return this.subTopics.reduce((sum, one) => sum + one.size, 1);
  }
}
export const topic = new Topic({ title: "a", subTopics: [{ title: "b", seeAlso: { c: { title: "c" } } }] });
is<Topic | undefined>()(topic.subTopics[0]?.seeAlso?.c?.between?.[1].parent);
is<Topic>()(update(topic, (draft) => draft.subTopics[0]?.subTopics.push({ title: "c" }, topic)));
fits<In<typeof Topic>>({ title: "a", sub_topics: [{ title: "b", subTopics: [] }] });
export const [row, json, data] = [unwrap(topic), jsonOf(topic), plain(Topic).parse(1)];
is<string | undefined>()(row.subTopics[0]?.parent?.title);
is<string | undefined>()(json.sub_topics[0]?.sub_topics[0]?.title);
is<string | undefined>()(data.subTopics[0]?.between?.[0].title);
// @ts-expect-error the input is checked at every depth
new Topic({ title: "a", subTopics: [{ title: "b", subTopics: [{ title: 1 }] }] });

// Collections that hold themselves.
export class Tree extends list(
  oneOf(
    Number,
    lazy(() => Tree),
  ),
) {}
is<number | Tree | undefined>()(new Tree([1, [2, [3]]])[0]);
fits<In<typeof Tree>>([1, [2, [3]]]);
// @ts-expect-error text is no item
new Tree([1, ["2"]]);

export class Folder extends dictionary(
  String,
  oneOf(
    String,
    lazy(() => Folder),
  ),
) {}
const found = new Folder({ a: { b: "c" } }).a;
fits<string | Folder | undefined>(found);
if (typeof found === "object") fits<string | Folder | undefined>(found.b);
// @ts-expect-error it may be a folder
fits<string | undefined>(found);
fits<In<typeof Folder>>({ a: { b: "c" } });

export class Link extends tuple([Number, nullable(lazy(() => Link))]) {}
is<Link | null>()(new Link([1, [2, null]])[1]);
fits<In<typeof Link>>([1, [2, null]]);

// Models that hold each other, and a rule that looks at the recursive part.
export class Menus extends list(
  lazy(() => Menu),
  { validate: (all): Verdict => all.every(({ title }) => title !== "") },
) {}
export class Menu extends record({ title: String, items: optional(Menus, []) }) {}
is<Menu | undefined>()(Menu.parse(1).items[0]);
export class Step extends record(
  { at: Number, next: nullable(lazy(() => Step)) },
  { validate: ({ at, next }): Verdict => next === null || next.at > at },
) {}
is<Step | null>()(Step.parse(1).next);
export class Sum extends record({ op: "+", left: lazy(() => Term), right: lazy(() => Term) }) {}
export const Term = oneOf(Number, Sum);
is<number | Sum>()(new Sum({ op: "+", left: 1, right: { op: "+", left: 1, right: 2 } }).left);
