/**
 * Stops an adapter from loading with a version of its library that it cannot serve. The peer ranges are open, so that
 * they never block an install; this is the check instead.
 */
export function requireVersion(library: string, oldest: string, isServed: boolean): void {
  if (isServed) return;
  throw new Error(
    `newtyped/${library} needs ${library} ${oldest} or later, and the installed version is older. ` +
      `Upgrade it, or do without the adapter: its schemas still work as rules.`,
  );
}

/** Stops an adapter from loading with a newer library that has dropped something unpublished which it relies on. */
export function requireInternal(library: string, name: string, isThere: boolean): void {
  if (isThere) return;
  throw new Error(
    `newtyped/${library} relies on ${library}'s "${name}", which the installed version does not have. ` +
      `Upgrade newtyped, or go back to an earlier ${library}.`,
  );
}
