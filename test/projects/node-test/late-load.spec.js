import { test } from "node:test";
import { assertGuarded, defineRecent, NOW } from "../shared/dates.cjs";

test("the package can be loaded under the fake clock", async ({ mock }) => {
  mock.timers.enable({ apis: ["Date"], now: NOW });
  assertGuarded(defineRecent((await import("newtyped")).NewType));
});
