/**
 * A call that `intercept` has caught.
 *
 * @example
 * intercept(Scores, (call, next) => {
 *   console.log(call.method, call.args); // push [ 5 ]
 *   return next();
 * });
 */
export interface Call<T> {
  readonly target: T;
  /** The method's name; `"set"` and `"delete"` for guarded writes. */
  readonly method: string;
  readonly args: readonly unknown[];
}

/**
 * Runs around a call. `next` goes on with the same or other arguments, rules included.
 *
 * @example
 * const passOn: Interceptor<Scores> = (_call, next) => next();
 */
export type Interceptor<T> = (call: Call<T>, next: (args?: readonly unknown[]) => unknown) => unknown;
