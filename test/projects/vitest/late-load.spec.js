import { test, vi } from "vitest";
import { assertGuarded, defineRecent, NOW } from "../shared/dates.cjs";

test("the package can be loaded under the fake clock, and outlives it", async () => {
  vi.setSystemTime(NOW);
  const Recent = defineRecent((await import("newtyped")).NewType);
  assertGuarded(Recent);

  vi.useRealTimers();
  vi.useFakeTimers({ now: NOW });
  assertGuarded(Recent);
});
