import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { lintProject, makeProject, REPOSITORY } from "./support/project.js";

/** The mistakes that examples make in order to show them, as `path: rule: line`. */
const ON_PURPOSE = [];

it("the examples get no report but those that they make on purpose", async () => {
  const examples = join(REPOSITORY, "examples");
  // Shows that a mistake with an example's types would be found.
  const mistake = "export const same = new Email('a@b') === new Email('a@b');";
  const project = makeProject("examples", { "mistake.ts": `import { Email } from "./api/values.js";\n${mistake}` });
  cpSync(examples, project, { recursive: true });

  const { reports, fileCount } = await lintProject(project);
  const expected = [`mistake.ts: newtyped/no-identity-comparison: ${mistake}`, ...ON_PURPOSE];
  assert.deepEqual(reports.toSorted(), expected.toSorted());
  assert.equal(fileCount, 1 + readdirSync(examples, { recursive: true }).filter((path) => path.endsWith(".ts")).length);
});
