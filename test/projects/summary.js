// Reads the totals that a test runner prints at its end.

const numberIn = (text, pattern) => Number(pattern.exec(text)?.[1] ?? 0);

/** Understands Jest, Vitest and node:test's `spec` reporter. Any other output counts as no tests. */
export function countTests(output) {
  const totals = /^\s*Tests:? .*$/m.exec(output)?.[0];
  if (totals) return { passed: numberIn(totals, /(\d+) passed/), failed: numberIn(totals, /(\d+) failed/) };

  // node:test reports a file without tests as one test that passed. Jest and Vitest fail it.
  const emptyFiles = output.match(/^✔ \S+\.spec\.js /gm)?.length ?? 0;
  return {
    passed: numberIn(output, /^ℹ pass (\d+)/m) - emptyFiles,
    failed: numberIn(output, /^ℹ fail (\d+)/m) + numberIn(output, /^ℹ cancelled (\d+)/m) + emptyFiles,
  };
}
