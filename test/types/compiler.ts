// Uses that are right at run time, and so have to compile with exact types.
import {
  type AnyInstance,
  type BigIntType,
  derive,
  type Fields,
  family,
  fieldsOf,
  fromText,
  jsonOf,
  NewType,
  type NewTypeClass,
  type NumberType,
  optional,
  type ParseResult,
  plain,
  type Rule,
  type StringType,
  transaction,
  unwrap,
} from "newtyped";
import * as z from "zod";
import { fits, is } from "./assert.js";
import { Emails, Epoch, Home, Person, Wide } from "./containers.js";
import { Email, Id, Name, Usd, Work } from "./primitives.js";

// A schema that gives a union of objects.
const figure = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("dot"), x: z.number() }),
  z.object({ kind: z.literal("disc"), x: z.number(), radius: z.number() }),
]);
export class Figure extends NewType(Object, {
  name: "Figure",
  schema: figure,
  validate: (value) => value.kind === "dot" || value.radius > 0,
}) {
  get width() {
    return 2 * (this.radius ?? 0);
  }
}
export class Drawn extends NewType(Figure, { name: "Drawn" }) {}
export const Sketch = NewType(Object, { schema: figure, frozen: true });
const parsed = Figure.parse(1);
fits<Figure>(parsed);
is<number>()(parsed.x + parsed.width + Drawn.parse(1).width);
if (parsed.kind === "disc") is<number>()(parsed.radius);
const tried = Figure.safeParse(1);
if (tried.success && tried.value.kind === "disc") is<number>()(tried.value.radius);
const sketch = new Sketch({ kind: "disc", x: 0, radius: 1 });
if (sketch.kind === "disc") is<number>()(sketch.radius);
is<number | undefined>()(new Figure({ kind: "dot", x: 0 }).radius);
is<z.infer<typeof figure>>()(unwrap(parsed));
is<z.infer<typeof figure>>()(jsonOf(parsed));
transaction(parsed, (draft) => draft.kind === "disc" && draft.radius++);
// @ts-expect-error a disc needs a radius
new Figure({ kind: "disc", x: 0 });
// @ts-expect-error whether or not the class is extended
new Sketch({ kind: "disc", x: 0 });

// A schema whose type is an interface.
export interface Place {
  name: string;
  height?: number;
}
declare const place: z.ZodType<Place, Place>;
export class Town extends NewType(Object, { name: "Town", schema: place, validate: ({ name }) => name.length > 0 }) {}
export class Towns extends NewType(Array, { name: "Towns", schema: z.array(place) }) {}
is<string>()(new Town({ name: "a" }).name);
is<Place>()(unwrap(Town.parse(1)));
is<Place | undefined>()(Towns.parse(1)[0]);
// @ts-expect-error the name is text
new Town({ name: 1 });

// parse on a union of classes, and on another object.
is<(Email | Id | Emails)[]>()([Email, Id, Emails].map((type) => type.parse(1)));
is<(Email | Person | undefined)[]>()([Email, Person].map((type) => type.safeParse(1).value));
fits<Email["value"]>({ p: Email.parse }.p(1).value);
fits<ParseResult<Name>>({ p: Name.safeParse }.p(1));
const { parse } = Email;
fits<Email>(parse(1));
fits<(input: unknown) => Email>(Email.parse);
is<Email>()(Email.parse<Email>(1));
// @ts-expect-error a detached parse does not give whatever is wanted
fits<Usd>(parse(1));
// @ts-expect-error nor does a parent's give a refinement
fits<Work>(Email.parse(1));

// A frozen value passes for its base.
fits<Date>(new Epoch(0));
fits<URL>(new Home("a:b"));
fits<URLSearchParams>(new Home("a:b").searchParams);
fits<BigInt64Array>(new Wide([1n]));
fits<Date>(new (NewType(Epoch, { name: "Later" }))(0));
new Intl.DateTimeFormat().format(new Epoch(0));

// Generic code.
function shout<T extends StringType>(text: T): T {
  return text.equals("") ? text : derive(text, `${text.value}!`);
}
function mean<T extends NumberType>(a: T, b: T): [T, number] {
  return [a.add(b).div(2), a.value];
}
function next<T extends BigIntType>(id: T): T {
  return derive(id, id.value + 1n);
}
is<Work>()(shout(Work.parse(1)));
is<[Usd, number]>()(mean(new Usd(1), new Usd(2)));
is<Id>()(next(new Id(1n)));

function parseAll<T extends AnyInstance>(type: NewTypeClass<T, never>, rows: unknown[]): T[] {
  return rows.map((row) => type.parse(row));
}
is<Email[]>()(parseAll(Email, []));
is<Work[]>()(parseAll(Work, []));
is<Person[]>()(parseAll(Person, []));
is<Emails[]>()(parseAll(Emails, []));
is<InstanceType<typeof Epoch>[]>()(parseAll(Epoch, []));
fits<NewTypeClass<AnyInstance>[]>([Email, Person, Epoch]);
// @ts-expect-error the instances differ
fits<NewTypeClass<Email>>(Name);

export function listOf<const Items extends Rule>(items: Items) {
  return NewType(Array, { items });
}
export function pageOf<const Row extends Rule>(row: Row) {
  return NewType(Object, { fields: { first: row, total: Number } });
}
function named<Given extends string>(name: Given) {
  return class extends NewType(String, { name }) {};
}
is<Email | undefined>()(listOf(Email).parse(1)[0]);
is<Email>()(pageOf(Email).parse(1).first);
fits<string>(named("Code").parse(1).trim().value);

// What a generic function gives can be written in a declaration file.
export const opened = <T>(value: T) => [unwrap(value), jsonOf(value)] as const;
export const wrapped = <const R extends Rule>(rule: R) =>
  [optional(rule).parse(1), plain(rule).parse(1), fromText(rule)] as const;
export const checked = <S extends z.ZodType<string>>(schema: S) => NewType(String, { schema });
export const sealed = <const F extends Fields>(fields: F) => NewType(Object, { fields, deep: true, frozen: true });
export const stack = <Item>() => NewType(Array<Item>, { deep: true });
export const refined = <B extends typeof Email>(base: B) => NewType(base, { name: "Refined" });
export const narrowed = <T extends Email>(base: NewTypeClass<T, [string]>) => NewType(base, { name: "Narrowed" });
is<number>()(sealed({ size: Number }).parse(1).size);

// A family keeps its fields.
export const Bounded = family(
  (most: number) =>
    class extends NewType(Object, { fields: { size: Number }, validate: ({ size }) => size <= most }) {},
);
export const Few = family(
  (most: number) => class extends NewType(Set<string>, { validate: (set) => set.size <= most }) {},
);
is<NumberConstructor>()(fieldsOf(Bounded(1)).size);

// unwrap opens an object literal that holds a function, and leaves the function.
is<{ to: string; send: () => void }>()(unwrap({ to: new Email("a@b"), send: (): void => {} }));
