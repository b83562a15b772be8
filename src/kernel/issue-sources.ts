import { sharedState } from "./shared-state.js";

/** The library's own issue has a `detail`. A rule's and another library's have the issue as it was `given`. */
export interface IssueSource {
  readonly detail?: unknown;
  readonly given?: object;
  readonly isForeign?: boolean;
}

/** `sources` is undefined unless `withMessages` may come to ask for them. */
export const wording: { sources?: WeakMap<object, IssueSource | undefined> | undefined } = sharedState("wording", {});

/** The issues whose message `withMessages` has replaced, which `fromText` then leaves alone. */
export const rewordedIssues: WeakSet<object> = /* @__PURE__ */ sharedState(
  "rewordedIssues",
  /* @__PURE__ */ new WeakSet(),
);

/** Runs `act`, during which the source of each new issue is noted in `sources`. */
export function notingSources<R>(sources: WeakMap<object, IssueSource | undefined>, act: () => R): R {
  const outer = wording.sources;
  wording.sources = sources;
  try {
    return act();
  } finally {
    wording.sources = outer;
  }
}
