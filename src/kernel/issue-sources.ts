import { sharedState } from "./shared-state.js";

/** The library's own issue has a `detail`. A rule's and another library's have the issue as it was `given`. */
export interface IssueSource {
  readonly detail?: unknown;
  readonly given?: object;
  readonly isForeign?: boolean;
}

/** Written by shapes/with-messages.ts. `sources` is undefined while no such shape runs. */
export const wording: { sources?: WeakMap<object, IssueSource | undefined> | undefined } = sharedState("wording", {});

/** The issues whose message `withMessages` has replaced, which `fromText` then leaves alone. */
export const rewordedIssues: WeakSet<object> = /* @__PURE__ */ sharedState(
  "rewordedIssues",
  /* @__PURE__ */ new WeakSet(),
);
