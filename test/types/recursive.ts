import {
  fieldsOf,
  jsonOf,
  lazy,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  transaction,
  unwrap,
  update,
  type Verdict,
} from "newtyped";
import { fits, type In, is } from "./assert.js";

export class Name extends NewType(String, { name: "Name" }) {}

// A record that refers to itself needs no annotation.
export class Chain extends NewType(Object, {
  name: "Chain",
  fields: { name: Name, next: nullable(lazy(() => Chain)), skip: optional(lazy(() => Chain)) },
}) {
  get last(): Chain {
    return this.next?.last ?? this;
  }
}
export const chain = new Chain({ name: "a", next: { name: "b", next: { name: "c", next: null } } });
is<Chain | null>()(chain.next);
is<Chain | undefined>()(chain.skip);
// @ts-expect-error the input is checked at every depth
new Chain({ name: "a", next: { name: "b", next: { name: 1, next: null } } });

// Nor does one that holds a list of itself, named or not.
export class Categories extends NewType(Array, { name: "Categories", items: lazy(() => Category) }) {}
export class Category extends NewType(Object, {
  name: "Category",
  fields: { name: Name, children: optional(Categories, []), parent: optional(lazy(() => Category)) },
  validate: ({ name }) => name.length > 0,
}) {}
export class Folder extends NewType(Object, {
  name: "Folder",
  fields: {
    folders: NewType(Array, { items: lazy(() => Folder) }),
    links: optional(NewType(Map, { keys: String, items: lazy(() => Folder) }), () => []),
  },
}) {}
export const category = new Category({ name: "a", children: [{ name: "b", children: [{ name: "c" }] }] });
is<Categories>()(category.children);
is<Category | undefined>()(category.children[0]?.children[0]);
is<Folder | undefined>()(new Folder({ folders: [{ folders: [] }] }).folders[0]?.links.get("a"));
category.children.push({ name: "d", children: [category] });
fits<In<typeof Category>>({ name: "a", children: [{ name: "b" }] });
// @ts-expect-error a name is missing
category.children.push({ name: "d", children: [{}] });

export const row = unwrap(category);
export const data = plain(Category).parse(1);
export const json = jsonOf(category);
export const rules = fieldsOf(Category);
is<string | undefined>()(row.children[0]?.parent?.children[0]?.name);
is<Name["value"] | undefined>()(data.children[0]?.parent?.children[0]?.name);
is<string | undefined>()(json.children[0]?.parent?.children[0]?.name);
is<Category>()(update(category, { children: [{ name: "b" }] }));
transaction(category, (draft) => draft.children[0]?.children.push({ name: "e", children: [] }));
export class Aisle extends NewType(Category, { name: "Aisle", fields: { next: optional(lazy(() => Aisle)) } }) {}
is<Aisle | undefined>()(Aisle.parse(1).next);
fits<Category>(Aisle.parse(1));

// Nor a list of itself, or a union.
export class Tree extends NewType(Array, {
  name: "Tree",
  items: oneOf(
    Number,
    lazy(() => Tree),
  ),
}) {}
is<number | Tree | undefined>()(new Tree([1, [2, [3]]])[0]);
// @ts-expect-error text is no item
new Tree([1, ["2"]]);
export class Sum extends NewType(Object, {
  name: "Sum",
  fields: { op: "+", left: lazy(() => Term), right: lazy(() => Term) },
}) {}
export class Negation extends NewType(Object, { name: "Negation", fields: { op: "-", of: lazy(() => Term) } }) {}
export const Term = oneOf(Number, Sum, Negation);
is<number | Sum | Negation>()(new Sum({ op: "+", left: 1, right: { op: "-", of: 2 } }).left);

export class JsonList extends NewType(Array, { name: "JsonList", items: lazy(() => Json) }) {}
export class JsonSet extends NewType(Set, { name: "JsonSet", items: lazy(() => JsonSet) }) {}
export class JsonMap extends NewType(Map, { name: "JsonMap", keys: String, items: lazy(() => Json) }) {}
export const Json = nullable(oneOf(String, Number, JsonList, JsonMap));
is<string | number | JsonList | JsonMap | null | undefined>()(new JsonMap([["a", [1, null]]]).get("a"));
is<JsonSet[]>()([...new JsonSet([[], [[]]])]);

// Nor plain data, or a type that is deep and frozen.
export class Reply extends NewType(Object, {
  name: "Reply",
  fields: { text: Name, to: optional(plain(lazy(() => Reply))) },
}) {}
is<Name["value"] | undefined>()(Reply.parse(1).to?.to?.text);
export class Version extends NewType(Object, {
  name: "Version",
  deep: true,
  frozen: true,
  fields: { number: Number, earlier: NewType(Array, { deep: true, frozen: true, items: lazy(() => Version) }) },
}) {}
is<number | undefined>()(Version.parse(1).earlier[0]?.earlier[0]?.number);
export class Nest extends NewType(Array, { name: "Nest", deep: true, items: lazy(() => Nest) }) {}
is<Nest | undefined>()(new Nest([[], [[]]])[0]);

// A rule that looks at the recursive part needs one annotation: its own result.
export class Step extends NewType(Object, {
  name: "Step",
  fields: { at: Number, next: nullable(lazy(() => Step)) },
  validate: ({ at, next }): Verdict => next === null || next.at > at,
}) {}
is<Step | null>()(Step.parse(1).next);
export class Menus extends NewType(Array, {
  name: "Menus",
  items: lazy(() => Menu),
  validate: (list): Verdict => list.every((menu) => menu.title !== ""),
}) {}
export class Menu extends NewType(Object, { name: "Menu", fields: { title: String, items: optional(Menus, []) } }) {}
is<Menu | undefined>()(Menu.parse(1).items[0]);

// `normalize` returns the recursive type itself. On a list, make the other reference lazy too; on a record, be generic.
export class Teams extends NewType(Array, {
  name: "Teams",
  items: lazy(() => Team),
  normalize: (list) => list.slice(0, 9),
}) {}
export class Team extends NewType(Object, {
  name: "Team",
  fields: {
    size: Number,
    teams: optional(
      lazy(() => Teams),
      [],
    ),
    above: optional(nullable(lazy(() => Team)), null),
  },
  normalize: withWholeSize,
}) {}
function withWholeSize<T extends { size: number }>(input: T): T {
  return { ...input, size: Math.round(input.size) };
}
is<Team | undefined>()(new Team({ size: 1, teams: [{ size: 2 }] }).teams[0]);
is<Team | null>()(Team.parse(1).above);
// @ts-expect-error the input is still exact
new Team({ size: 1, teams: [{ size: "2" }] });

// The list may come second, and an annotation on the `lazy` does no harm.
export class Shelf extends NewType(Object, {
  name: "Shelf",
  fields: {
    below: lazy(() => Shelves),
    above: optional(
      lazy(() => Shelves),
      [],
    ),
  },
}) {}
export class Shelves extends NewType(Set, { name: "Shelves", items: Shelf }) {}
is<Shelves>()(new Shelf({ below: [{ below: [] }] }).above);
export class Page extends NewType(Object, {
  name: "Page",
  fields: { next: optional(lazy((): typeof Page => Page)) },
}) {}
is<Page | undefined>()(Page.parse(1).next);
