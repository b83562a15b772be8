/**
 * The codes of the library's own issues, but for those that only a constraint gives: see `ConstraintCode`. A rule of
 * yours may give any other.
 *
 * @example
 * const hints: Partial<Record<IssueCode, string>> = { required: "Please fill this in" };
 */
export type IssueCode =
  | "type"
  | "required"
  | "unknown_key"
  | "literal"
  | "union"
  | "format"
  | "range"
  | "too_deep"
  | "too_big"
  | "ambiguous"
  | "conflict";

/**
 * The codes that the keywords of `string`, `number`, `integer` and `list` give.
 *
 * @example
 * const hints: Partial<Record<IssueCode | ConstraintCode, string>> = { too_small: "That is too little" };
 */
export type ConstraintCode = "too_small" | "too_big" | "multiple_of" | "pattern" | "format" | "duplicate";

/**
 * The keyword that refused a value, and what it asks for. It is JSON data, so that a client can translate the issue.
 *
 * @example
 * const params: ConstraintParams = { keyword: "minLength", limit: 1, minimum: 1 };
 */
export type ConstraintParams = {
  /** Such as `"minLength"`. */
  readonly keyword?: string;
  /** The keyword's value: a number, the text of a `pattern`, or `true` for `uniqueItems`. */
  readonly limit?: number | string | boolean;
  /** The limit, if it is a lower bound. */
  readonly minimum?: number;
  /** The limit, if it is an upper bound. */
  readonly maximum?: number;
  /** The `format`. */
  readonly expected?: string;
  // With `object`, an issue whose `params` have none of these keys is an `Issue` too.
} & object;

/**
 * One reason why a value was refused.
 *
 * @example
 * const result = Team.safeParse({ lead: "nobody" });
 * if (!result.success) result.issues; // [{ message: "must look like user@host", path: ["lead"] }]
 */
export interface Issue {
  readonly message: string;
  /** Where in a container the fault lies. Absent when it is the value as a whole. */
  readonly path?: readonly PropertyKey[];
  /** An `IssueCode`, a `ConstraintCode`, or whatever code the rule gave. */
  readonly code?: string;
  /** Present if a constraint refused the value. */
  readonly params?: ConstraintParams;
}

/**
 * What `safeParse` returns.
 *
 * @example
 * const result = Email.safeParse(input);
 * if (result.success) send(result.value);
 */
export type ParseResult<T> =
  | { readonly success: true; readonly value: T; readonly issues?: undefined }
  | { readonly success: false; readonly value?: undefined; readonly issues: readonly Issue[] };

/**
 * What a message needs besides the issue. The library's own issues have at most one of the three named keys.
 *
 * @example
 * const word: Wording = ({ code }, { limit }) => (code === "too_big" ? `höchstens ${limit}` : undefined);
 */
export interface IssueParams {
  readonly expected?: string;
  readonly allowed?: readonly unknown[];
  readonly limit?: number;
  readonly [key: string]: unknown;
}

/**
 * Returns the message for an issue, or `undefined` to keep the one that it has.
 *
 * @example
 * const german: Wording = ({ code }) => (code === "required" ? "Bitte ausfüllen" : undefined);
 */
export type Wording = (issue: Issue, params: IssueParams) => string | undefined;

/**
 * An issue that `validate` returns. Its `params` reach `withMessages` only.
 *
 * @example
 * const issue: RuleIssue = { message: "is too short", code: "short", params: { least: 8 } };
 */
export interface RuleIssue extends Issue {
  readonly params?: object;
}

/**
 * A `ValidationError`, as the `error` option gets it.
 *
 * @example
 * const error = (refusal: RefusalError) => new DomainError(refusal.issues, { cause: refusal });
 */
export interface RefusalError extends Error {
  readonly type: string;
  readonly operation: string;
  readonly issues: readonly Issue[];
}

/**
 * The `error` option.
 *
 * @example
 * const error: ErrorMaker = (refusal) => new DomainError(refusal.message);
 */
export type ErrorMaker = (refusal: RefusalError) => Error;

/**
 * What `validate` returns: `true`, nothing or an empty array accepts; `false`, a message or issues refuse.
 *
 * @example
 * const isPort = (port: number): Verdict => port < 65536 || { message: "is too high", code: "range" };
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a rule that only ever throws returns void
export type Verdict = boolean | string | RuleIssue | readonly RuleIssue[] | undefined | void;
