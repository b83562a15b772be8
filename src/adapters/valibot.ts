import * as v from "valibot";
import type { AnyInstance, SchemaInput } from "../index.js";
import { described } from "./json-schema/valibot.js";
import type { InputFor, TakesInstances } from "./shared/piping.js";
import { type Adaptable, oncePerRule, read } from "./shared/rule.js";
import { requireVersion } from "./shared/version.js";

// A user's declaration files have to be able to name every type that a field is made of.
export type { TakesInstances };

requireVersion("valibot", "1.0", v.gtValue !== undefined);

function toPath(input: unknown, path: readonly PropertyKey[]): [v.IssuePathItem, ...v.IssuePathItem[]] | undefined {
  let at = input;
  const [first, ...rest] = path.map((key): v.IssuePathItem => {
    const parent = at;
    at = parent instanceof Map ? parent.get(key) : Object(parent)[key];
    return { type: "unknown", origin: "value", input: parent, key, value: at };
  });
  return first && [first, ...rest];
}

const fieldFor = oncePerRule("toValibot", (rule) => {
  const decode = v.rawTransform(({ dataset, addIssue }) => {
    const result = read(rule, dataset.value);
    for (const { message, path = [], code } of result.issues ?? []) {
      addIssue({ message, path: toPath(dataset.value, path) });
      // `addIssue` takes no code.
      if (code) Object.assign(Object(dataset.issues).at(-1), { code });
    }
    return result.value;
  });
  return v.pipe(described(rule, "input"), decode, described(rule, "output"));
});

export interface PlainTypes<Output, Plain> {
  readonly input: InputFor<this, Plain, Output>;
  readonly output: Output;
  readonly issue: v.BaseIssue<unknown>;
}

export interface PlainSchema<Output, Plain> extends Omit<v.GenericSchema<Plain, Output>, "~types" | "~standard"> {
  readonly "~types"?: PlainTypes<Output, Plain> | undefined;
  readonly "~standard": v.GenericSchema<InputFor<this, Plain, Output>, Output>["~standard"];
}

/** A Valibot schema whose input is `Plain | Output`, and that can follow a `Plain` in a pipe. */
export type ValibotField<Output, Plain> = PlainSchema<Output, Plain> &
  TakesInstances & { readonly "~types"?: TakesInstances | undefined };

/**
 * A newtype as a Valibot field. It takes a plain value or an instance, and yields an instance.
 *
 * @example
 * const User = v.object({ email: toValibot(Email) });
 * v.parse(User, { email: "ada@example.com" }).email.domain;
 */
export function toValibot<T extends AnyInstance>(type: Adaptable<T>): ValibotField<T, SchemaInput<T>>;
export function toValibot(rule: unknown): unknown {
  return fieldFor(rule);
}
