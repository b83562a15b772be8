// A model cannot change, even in a field that another library's schema has made.
import { record } from "newtyped/models";
import { expect, it } from "vitest";
import * as z from "zod";

it("blocks the changes to a URL", () => {
  const { home } = record({ home: z.instanceof(URL) }).parse({ home: new URL("https://example.com/?a=1") });
  expect(() => Object.assign(home, { pathname: "/b" })).toThrow(TypeError);
  expect(() => home.searchParams.set("a", "2")).toThrow(TypeError);
  expect(home.href).toBe("https://example.com/?a=1");
});

it("blocks the methods that change bytes", () => {
  const { hash } = record({ hash: z.instanceof(Uint8Array) }).parse({ hash: Uint8Array.of(1, 2) });
  for (const method of ["fill", "reverse", "sort"]) expect(() => hash[method]()).toThrow(TypeError);
  expect([...hash]).toEqual([1, 2]);
});
