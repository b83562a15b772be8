// What the docs advise where the obvious way does not compile.
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { type JsonOf, jsonOf, NewType, record, type Verdict } from "newtyped";
import { useFieldArray, useForm } from "react-hook-form";
import { is } from "./assert.js";

class Title extends NewType(String, { name: "Title", validate: (text): Verdict => text.length <= Title.LONGEST }) {
  static readonly LONGEST = 80;
}
class Post extends record({ title: Title }, { validate: ({ title }): Verdict => !title.equals(Post.RESERVED) }) {
  static readonly RESERVED = "new";
}
is<Title>()(new Post({ title: "a" }).title);

class Span extends record({ from: Number, to: Number }) {
  override toJSON(this: never): never;
  override toJSON(): string;
  override toJSON() {
    return `${this.from}-${this.to}`;
  }
}
class Query extends NewType(Map, { keys: String, items: String }) {
  override toJSON(this: never): never;
  override toJSON(): string;
  override toJSON() {
    return [...this.keys()].join();
  }
}
is<string>()(Span.parse(1).toJSON());
is<string>()(jsonOf(Span.parse(1)));
is<string>()(jsonOf(Query.parse(1)));
Span.schema();

class Guest extends NewType(Object, { fields: { name: Title } }) {}
class Party extends NewType(Object, { fields: { guests: NewType(Array, { items: Guest }) } }) {}
const form = useForm<JsonOf<Party>, unknown, Party>({ resolver: standardSchemaResolver(Party.schema()) });
useFieldArray({ control: form.control, name: "guests" }).append({ name: "Ada" });
is<string | undefined>()(form.formState.errors.guests?.[0]?.name?.message);
form.handleSubmit((party) => is<Party>()(party));
// @ts-expect-error the form's data is no input of the type
useForm<{ guests: number }, unknown, Party>({ resolver: standardSchemaResolver(Party.schema()) });
