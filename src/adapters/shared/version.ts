/**
 * Stops an adapter from loading with a version of its library that it cannot serve. The peer ranges are open, so that
 * they never block an install; this is the only check.
 */
export function requireVersion(library: string, oldest: string, isServed: boolean): void {
  if (isServed) return;
  throw new Error(
    `newtyped/${library} needs ${library} ${oldest} or later, and the installed version is older. ` +
      `Upgrade it, or do without the adapter: its schemas still work as rules.`,
  );
}
