import { mock, test } from "node:test";
import { NewType } from "newtyped";
import { testDates } from "../shared/dates.cjs";

testDates({
  NewType,
  test,
  fake: (now) => mock.timers.enable({ apis: ["Date"], now }),
  restore: () => mock.timers.reset(),
});
