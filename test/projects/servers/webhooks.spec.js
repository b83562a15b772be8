// GitHub's published payloads, through the models in webhooks.ts.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { describe, test } from "node:test";
import { compile, jsonOf, updateAt } from "newtyped";
import { IssueLabeled, IssuesEvent, PullRequestEvent, PushEvent, summarize } from "./built/webhooks.js";

const families = createRequire(import.meta.url)("@octokit/webhooks-examples");
const payloadsOf = (name) => families.find((family) => family.name === name).examples;

for (const [name, Event, count] of [
  ["issues", IssuesEvent, 29],
  ["pull_request", PullRequestEvent, 29],
  ["push", PushEvent, 7],
]) {
  describe(name, () => {
    const payloads = payloadsOf(name);

    test("every payload parses, and is written back equal", () => {
      assert.equal(payloads.length, count);
      for (const payload of payloads) {
        const event = Event.parse(payload);
        assert.deepEqual(JSON.parse(JSON.stringify(event)), payload);
        assert.deepEqual(jsonOf(event), payload);
      }
    });

    test("compiled, it gives the same", () => {
      const { parse } = compile(Event);
      for (const payload of payloads) assert.deepEqual(jsonOf(parse(payload)), payload);
    });

    test("an update changes one value, and keeps all else", () => {
      for (const payload of payloads) {
        const renamed = updateAt(Event.parse(payload), ["repository", "fullName"], "ada/notes");
        const repository = { ...payload.repository, full_name: "ada/notes" };
        assert.deepEqual(jsonOf(renamed), { ...payload, repository });
      }
    });

    test("a declared field is checked, and its issue has GitHub's name for it", () => {
      const [payload] = payloads;
      const { issues } = Event.safeParse({ ...payload, repository: { ...payload.repository, pushed_at: "today" } });
      assert.deepEqual(
        issues.map(({ path }) => path),
        [["repository", "pushed_at"]],
      );
    });
  });
}

test("the application gets classes, dates and its own names", () => {
  const [labeled, opened] = ["labeled", "opened"].map((action) =>
    payloadsOf("issues").find((payload) => payload.action === action),
  );
  assert.ok(IssuesEvent.parse(labeled) instanceof IssueLabeled);
  assert.equal(summarize("issues", labeled), "labeled bug");
  const reactions = { ...opened.issue.reactions, "+1": 5, "-1": 2 };
  assert.equal(summarize("issues", { ...opened, issue: { ...opened.issue, reactions } }), "opened, score 3");
  assert.equal(summarize("pull_request", payloadsOf("pull_request")[0]), "changes into master in 2019");
  assert.equal(summarize("push", payloadsOf("push")[0]), "0 to Codertocat/Hello-World in 2019");
});
