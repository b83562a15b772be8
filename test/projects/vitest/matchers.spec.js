import { describe, expect, test, vi } from "vitest";
import { processError } from "vitest/internal/browser";
import testMatchers from "../shared/matchers.cjs";
import { samples, variants } from "../shared/types.cjs";

testMatchers({ describe, test, expect, fn: vi.fn });

/** The diff that the reporter would print. */
function diffOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return processError(error).diff;
  }
}

test.each(Object.entries({ ...samples, ...variants }))("a failing toEqual shows both values: %s", (_base, make) => {
  const diff = diffOf(() => expect({ field: make(123) }).toEqual({ field: make(234) }));
  // Bytes are shown in their JSON form, which is base64.
  expect(diff).toMatch(/^\+ .*(123|ew==)/m);
  expect(diff).toMatch(/^- .*(234|6g==)/m);
});

test("a snapshot holds the JSON form", () => {
  expect(samples.Object(5)).toMatchInlineSnapshot(`
    {
      "balance": 5,
      "email": "ada@example.com",
    }
  `);
});
