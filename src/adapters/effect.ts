// A bundler keeps the whole of each module that is reached through "effect", so the large ones are imported by path.
// Effect 3 has no paths for the others, and a path or a name that is missing would fail before the version is checked.
import * as effect from "effect";
import * as Effect from "effect/Effect";
import * as Schema from "effect/Schema";
import { equal } from "../data/equal.js";
import type { AnyInstance, Issue, ParseResult, RuleTypes, SchemaInput } from "../index.js";
import { requireInternals, tagAnnotation } from "./internals/effect.js";
import { described } from "./json-schema/effect.js";
import type { Side } from "./shared/describe.js";
import { literalsOf } from "./shared/literals.js";
import { type Adaptable, type Adapted, oncePerRule } from "./shared/rule.js";
import type { AdaptableShape, ByPresence, Missing } from "./shared/shape-types.js";
import { sidesOf } from "./shared/sides.js";
import { fromStringTree, toStringTree } from "./shared/string-tree.js";
import { requireVersion } from "./shared/version.js";

requireVersion("effect", "4.0", effect.SchemaGetter?.transformEffect !== undefined);
requireInternals();

function toEffectIssue({ message, path, code }: Issue): effect.SchemaIssue.Issue {
  const issue = new effect.SchemaIssue.InvalidValue({ message, ...(code && { code }) });
  return path ? new effect.SchemaIssue.Pointer(path, issue) : issue;
}

type Outcome = Effect.Effect<unknown, effect.SchemaIssue.Issue>;
type Annotations = Schema.Annotations.Declaration<unknown>;

function outcomeOf(value: unknown, issues: readonly Issue[], ast: effect.SchemaAST.AST): Outcome {
  const [first, ...rest] = issues.map(toEffectIssue);
  return first ? Effect.fail(new effect.SchemaIssue.Composite(ast, [first, ...rest])) : Effect.succeed(value);
}

/** One side of the codec, as `toEncoded` and `toType` hand it out. It checks a value, and leaves it as it is. */
function sideOf(issuesOf: (value: unknown) => readonly Issue[], annotations: Annotations): Schema.Codec<unknown> {
  const parse = (value: unknown, ast: effect.SchemaAST.AST): Outcome => outcomeOf(value, issuesOf(value), ast);
  return Schema.declareConstructor<unknown>()([], () => parse, annotations);
}

/** The two ways between a side of the codec and the JSON form. */
interface JsonForm {
  decode(json: unknown): ParseResult<unknown>;
  encode(value: unknown): unknown;
}

/** How Effect derives its codecs for JSON and for text from one side, and with those its JSON Schema. */
function derivedCodecs(rule: Adapted, side: Side, form: JsonForm): Annotations {
  const linkBy = ({ decode, encode }: JsonForm): effect.SchemaAST.Link => {
    const target = described(rule.source, side);
    return Schema.link<unknown>()(target, conversionBy({ decode, encode }, target.ast));
  };
  const text: JsonForm = {
    decode: (tree) => form.decode(fromStringTree(rule, tree)),
    encode: (value) => toStringTree(rule, form.encode(value)),
  };
  return { toCodecJson: () => linkBy(form), toCodecStringTree: () => linkBy(text) };
}

function conversionBy({ decode, encode }: JsonForm, ast: effect.SchemaAST.AST) {
  return {
    decode: effect.SchemaGetter.transformEffect((json: unknown) => {
      const { value, issues = [] } = decode(json);
      return outcomeOf(value, issues, ast);
    }),
    encode: effect.SchemaGetter.transform(encode),
  };
}

const AS_IT_IS: JsonForm = { decode: (value) => ({ success: true, value }), encode: (value) => value };

function codecFor(rule: Adapted): Schema.Codec<unknown> {
  const sides = sidesOf(rule);
  const input = sideOf(sides.inputIssues, derivedCodecs(rule, "input", AS_IT_IS));
  const expected = rule.type?.name ?? "an output of the shape";
  // For a value of another type, the words that Effect has for any declaration.
  const reword = (issue: Issue): Issue =>
    issue.code === "type" && !issue.path?.length ? { ...issue, message: `Expected ${expected}` } : issue;
  const output = sideOf((value) => sides.outputIssues(value).map(reword), {
    expected,
    // The input side is not run here, so nothing is left for it.
    ...derivedCodecs(rule, "output", { decode: sides.decodeAnew, encode: rule.encode }),
    // Effect's own comparison remembers its answers, which a change to an instance makes wrong.
    toEquivalence: () => equal,
    ...tagAnnotation(rule.type ? literalsOf(rule.type) : []),
  });
  return input.pipe(Schema.decodeTo(output, conversionBy(sides, input.ast)));
}

const fieldFor = oncePerRule("toEffect", (rule) => {
  const field = codecFor(rule);
  const presence = rule.presence();
  if (presence === "required") return field;
  if (presence === "optional") return Schema.optionalKey(field);
  // The shape supplies the fallback.
  return field.pipe(Schema.withDecodingDefaultKey(Effect.succeed(undefined)));
});

/** An Effect schema that takes `Plain` or its own output. */
export type EffectField<Output, Plain> = effect.Schema.Codec<Output, Plain | Output>;

type ShapeField<Types extends RuleTypes> = EffectField<Types["stored"], Types["sent"]>;

/**
 * A shape as an Effect 4 schema. It yields what the shape does, and encodes to the JSON form.
 *
 * @example
 * const Order = Schema.Struct({ payment: toEffect(oneOf(Card, Bank)), note: toEffect(optional(Note)) });
 */
export function toEffect<Types extends RuleTypes, Sides extends Missing>(
  shape: AdaptableShape<Types, Sides>,
): ByPresence<
  Sides,
  ShapeField<Types>,
  effect.Schema.optionalKey<ShapeField<Types>>,
  effect.Schema.withDecodingDefaultKey<ShapeField<Types>>
>;
/**
 * A newtype as an Effect 4 schema. It takes a plain value or an instance, yields an instance, and encodes to the
 * JSON form.
 *
 * @example
 * const User = Schema.Struct({ email: toEffect(Email) });
 * Schema.decodeUnknownSync(User)({ email: "ada@example.com" }).email.domain;
 */
export function toEffect<T extends AnyInstance>(type: Adaptable<T>): EffectField<T, SchemaInput<T>>;
export function toEffect(rule: unknown): unknown {
  return fieldFor(rule);
}
