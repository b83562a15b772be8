const { NewType } = require("newtyped");
const { NOW, assertGuarded, defineRecent, testDates } = require("../shared/dates.cjs");

testDates({ NewType, test, fake: (now) => jest.useFakeTimers({ now }), restore: () => jest.useRealTimers() });

test("the package can be loaded under the fake clock", () => {
  jest.useFakeTimers({ now: NOW });
  jest.isolateModules(() => assertGuarded(defineRecent(require("newtyped").NewType)));
  jest.useRealTimers();
});
