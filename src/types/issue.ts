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
  /** Whatever code the rule gave. */
  readonly code?: string;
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
 * What `validate` returns: `true` or nothing accepts; `false`, a message or an issue refuses.
 *
 * @example
 * const isPort = (port: number): Verdict => port < 65536 || { message: "is too high", code: "range" };
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a rule that only ever throws returns void
export type Verdict = boolean | string | Issue | undefined | void;
