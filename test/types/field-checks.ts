// `validateFields`, `checkAsync` and `fromForm`.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import {
  type AsyncChecks,
  annotate,
  checkAsync,
  compile,
  dictionary,
  fromForm,
  fromText,
  instanceOf,
  integer,
  issuesByField,
  type JsonSchema,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  type ParseResult,
  type PlainOf,
  plain,
  type RecordRule,
  type Rule,
  record,
  string,
  tuple,
  type Verdict,
  withMessages,
} from "newtyped/models";
import { fits, type In, is, type Out, same } from "./assert.js";
import { Line, OrderId } from "./constraints.js";

declare const foreign: StandardSchemaV1<{ a: number }>;
declare function isKnown(text: string): Promise<boolean>;

export class Email extends NewType(String, { name: "Email", schema: string({ format: "email" }) }) {}
const Day = string({ format: "date" });

export class Invoice extends record(
  { id: OrderId, email: Email, issuedOn: Day, dueOn: Day, note: optional(String), lines: list(Line) },
  {
    name: "Invoice",
    validateFields: {
      dueOn: ({ issuedOn, dueOn }) => dueOn >= issuedOn || "is before the issue",
      note: ({ id, email, note, lines }) => {
        is<OrderId>()(id);
        is<Email>()(email);
        is<string | undefined>()(note);
        is<Line | undefined>()(lines[0]);
      },
      lines: ({ lines }) => lines.toJSON().map((_, at) => ({ message: "is odd", path: [at], code: "odd" })),
    },
    validate: ({ email }) => is<Email>()(email),
  },
) {
  get count(): number {
    return this.lines.length;
  }
}

// Refinements see their parent's fields and their own.
export class Sent extends NewType(Invoice, { validateFields: { email: ({ email }) => is<Email>()(email) } }) {}
export class Paid extends NewType(Sent, {
  name: "Paid",
  fields: { paidOn: Day, note: String },
  validateFields: {
    paidOn: ({ paidOn, issuedOn }) => paidOn >= issuedOn,
    dueOn: ({ note }) => is<string>()(note),
  },
}) {}
is<number>()(Paid.parse(1).count);

// The rules get the extra arguments of `new`, as `validate` does.
export class Capped extends record(
  { count: Number },
  { validateFields: { count: ({ count }, most: number) => count <= most }, validate: (_, most: number) => most > 0 },
) {}
export class Floored extends record(
  { count: Number },
  { validateFields: { count: ({ count }) => count > 0 }, validate: (_, least: number) => least > 0 },
) {}
NewType(Capped, { validateFields: { count: (_, most) => is<number>()(most) } });
const Labelled = NewType(Line, { validateFields: { title: () => true }, validate: (_, label: string) => label !== "" });
// @ts-expect-error the extra argument is text
new Labelled({ title: "Tea", quantity: 1 }, 1);
new Capped({ count: 1 }, 2);
// @ts-expect-error the extra argument is a number
new Capped({ count: 1 }, "2");
// @ts-expect-error the extra argument is a number
new Floored({ count: 1 }, "2");

// A callback's annotation is checked, and changes no field.
record({ a: Number, b: Day }, { validateFields: { a: ({ a }: { a: number }) => a > 0 } });
// @ts-expect-error the field is a number
record({ a: Number }, { validateFields: { a: ({ a }: { a: string }) => a === "" } });
// @ts-expect-error no such field to check
record({ a: Number }, { validateFields: { a: () => true, b: () => true } });
// @ts-expect-error no such field to read
record({ a: Number }, { validateFields: { a: ({ b }) => b } });
// @ts-expect-error a number is no verdict
record({ a: Number }, { validateFields: { a: ({ a }) => a } });
// @ts-expect-error a promise is for checkAsync
record({ a: Number }, { validateFields: { a: async () => true } });
// @ts-expect-error a promise is for checkAsync
NewType(Invoice, { validateFields: { email: async () => true } });
// @ts-expect-error a member is no field
NewType(Invoice, { validateFields: { count: () => true } });
// @ts-expect-error no record
dictionary(String, Number, { validateFields: { a: () => true } });
// @ts-expect-error no record
NewType(dictionary(String, Number), { validateFields: { a: () => true } });
// @ts-expect-error no record
NewType(list(Number), { validateFields: { length: () => true } });
// @ts-expect-error no record
NewType(Email, { validateFields: {} });

export class Chapter extends record(
  { title: String, next: optional(lazy(() => Chapter)) },
  {
    validateFields: {
      title: ({ title }) => title !== "" || "is empty",
      next: (fields): Verdict => fields.next?.title !== fields.title || "repeats the title",
    },
  },
) {}
is<Chapter | undefined>()(Chapter.parse(1).next);

export const pageOf = <R extends Rule>(item: R) =>
  record(
    { items: list(item), total: integer() },
    { validateFields: { total: ({ items, total }) => total >= items.length } },
  );
is<Email | undefined>()(pageOf(Email).parse(1).items[0]);

// `fromForm` is typed as `fromText`.
is<ReturnType<typeof fromText<typeof Invoice>>>()(fromForm(Invoice));

export const Form = checkAsync(fromForm(Invoice), {
  email: async ({ email }) => (await isKnown(email.value)) || "is unknown",
  id: ({ id }) => isKnown(id),
  note: ({ note }) => is<string | undefined>()(note),
  lines: async ({ lines }) => (lines.length > 0 ? undefined : [{ message: "is sold out", path: [0] }]),
});
export const parsed = Form.parse(1);
is<Promise<Invoice>>()(parsed);
is<Promise<ParseResult<Invoice>>>()(Form.safeParse(1));
is<Promise<Invoice>[]>()([1].map(Form.parse));
is<JsonSchema>()(Form.jsonSchema({ target: "draft-07" }));
is<Promise<StandardSchemaV1.Result<Invoice>>>()(Form["~standard"].validate(1));
fits<StandardSchemaV1 & StandardJSONSchemaV1>(Form);
same<Out<typeof Form>, Invoice>();
Form.safeParse(1).then(({ issues }) => is<string[] | undefined>()(issuesByField(issues).email));

const checks: AsyncChecks<typeof Paid> = { paidOn: ({ paidOn }) => isKnown(paidOn) };
export const Direct = checkAsync(Paid, checks);
is<Promise<Paid>>()(Direct.parse(1));
same<In<typeof Direct>, In<ReturnType<typeof compile<typeof Paid>>>>();

const wrapped = withMessages(annotate(fromText(compile(Invoice)), {}), () => undefined);
is<Promise<Invoice>>()(checkAsync(wrapped, { email: ({ email }) => is<Email>()(email) }).parse(1));
export const Data = checkAsync(fromForm(plain(Invoice)), { email: ({ email }) => is<Email["value"]>()(email) });
is<Promise<PlainOf<Invoice>>>()(Data.parse(1));
checkAsync(plain(fromForm(Invoice)), { lines: ({ lines }) => is<PlainOf<Line>[]>()(lines) });
checkAsync(record({ a: Number }), { a: ({ a }) => is<number>()(a) });
checkAsync(Chapter, { next: ({ next }) => is<Chapter | undefined>()(next) });

export const checked = <R extends RecordRule>(rule: R, given: AsyncChecks<R>) => checkAsync(rule, given);
is<Promise<Invoice>>()(checked(fromForm(Invoice), { email: ({ email }) => is<Email>()(email) }).parse(1));

// @ts-expect-error no such field
checkAsync(Invoice, { emial: () => true });
// @ts-expect-error a member is no field
checkAsync(Invoice, { count: () => true });
// @ts-expect-error a check gets the fields, and no instance
checkAsync(Invoice, { email: ({ count }) => count > 0 });
// @ts-expect-error a number is no verdict
checkAsync(Invoice, { email: async () => 1 });

// Only one record will do.
// @ts-expect-error a value
checkAsync(Email, {});
// @ts-expect-error another library's schema
checkAsync(foreign, {});
// @ts-expect-error fields are no record
checkAsync({ email: Email }, {});
// @ts-expect-error a list
checkAsync(fromForm(list(Invoice)), {});
// @ts-expect-error a dictionary
checkAsync(plain(dictionary(String, Day)), {});
// @ts-expect-error it may be missing
checkAsync(optional(Invoice), {});
// @ts-expect-error it may be null
checkAsync(fromForm(nullable(Invoice)), {});
// @ts-expect-error a union
checkAsync(oneOf(Invoice, Line), {});
// @ts-expect-error its fields are not converted
checkAsync(instanceOf(Invoice), {});
// @ts-expect-error it is checked already
checkAsync(Form, {});

// The result is no rule.
// @ts-expect-error as a field
record({ invoice: Form });
// @ts-expect-error as a refinement's field
NewType(Invoice, { fields: { earlier: Form } });
// @ts-expect-error as an item
list(Form);
// @ts-expect-error as an item
tuple([Form]);
// @ts-expect-error as an item
dictionary(String, Form);
// @ts-expect-error as a schema
record({ a: Number }, { schema: Form });
// @ts-expect-error as a schema
NewType(Invoice, { schema: Form });
// @ts-expect-error inside a shape
optional(Form);
// @ts-expect-error inside a shape
nullable(Form);
// @ts-expect-error inside a shape
oneOf(Form, Line);
// @ts-expect-error inside a shape
plain(Form);
// @ts-expect-error inside a shape
fromForm(Form);
// @ts-expect-error inside a shape
compile(Form);
// @ts-expect-error inside a shape
annotate(Form, {});
// @ts-expect-error inside a shape
withMessages(Form, () => undefined);
