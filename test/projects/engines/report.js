// For programs that run in another engine or process, and print their outcomes for a test to judge.

/** The result, or the error as text. */
export function outcomeOf(act) {
  try {
    return act();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

export function printOutcomes(cases) {
  const outcomes = Object.entries(cases).map(([name, act]) => [name, outcomeOf(act)]);
  // Hermes has `print` in place of a console.
  (globalThis.print ?? console.log)(JSON.stringify(Object.fromEntries(outcomes)));
}
