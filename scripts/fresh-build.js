// Vitest's global setup for the tests on dist/. It builds before a run, and in watch mode before each rerun.
import { execFileSync } from "node:child_process";

function buildIfStale() {
  execFileSync(process.execPath, ["scripts/build.js", "--if-stale"], { stdio: "inherit" });
}

export default function setup(project) {
  buildIfStale();
  project.onTestsRerun((files) => {
    if (files.some((file) => file.project === project)) buildIfStale();
  });
}
