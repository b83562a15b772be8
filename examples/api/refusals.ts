import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import { list, oneOf, optional, record, ValidationError } from "newtyped/models";

/** An issue, without the `params` that a constraint adds. */
const Reason = record(
  { message: String, path: optional(list(oneOf(String, Number)), []), code: optional(String) },
  { unknownKeys: "drop" },
);

/** The body of each route's 400, 404 and 422. It never holds a value that was sent. */
export class Refusal extends record({ issues: list(Reason) }, { name: "Refusal" }) {}

/** A validator's hook. It answers 400 for input that is wrong in itself. */
export function refuseBadInput(result: { success: boolean; error?: unknown }, context: Context): Response | undefined {
  return result.success ? undefined : context.json(Refusal.parse({ issues: result.error }), 400);
}

/** Returns the value, or ends the request with 404. */
export function found<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new HTTPException(404, { message: `there is no such ${what}` });
  return value;
}

/**
 * Runs an edit whose input was sound, and ends the request with 422 if the order refuses it. A `ValidationError` from
 * anywhere else, such as a corrupt row's, is the server's fault and gives 500.
 */
export function refusingBrokenRules<T>(edit: () => T): T {
  try {
    return edit();
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    throw new HTTPException(422, { res: Response.json(Refusal.parse({ issues: error.issues })) });
  }
}

export function answerError(error: Error, context: Context): Response {
  if (error instanceof HTTPException && error.res) return error.getResponse();
  if (error instanceof HTTPException) {
    const code = error.status === 404 ? "not_found" : "bad_request";
    return context.json(new Refusal({ issues: [{ message: error.message, code }] }), error.status);
  }
  console.error(error);
  return context.text("Internal Server Error", 500);
}
