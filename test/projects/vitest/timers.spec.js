import { NewType } from "newtyped";
import { describe, test, vi } from "vitest";
import { testDates } from "../shared/dates.cjs";

const restore = () => vi.useRealTimers();

describe("useFakeTimers", () => testDates({ NewType, test, fake: (now) => vi.useFakeTimers({ now }), restore }));

// Without fake timers, this installs another kind of fake Date.
describe("setSystemTime", () => testDates({ NewType, test, fake: (now) => vi.setSystemTime(now), restore }));
