import * as newtyped from "newtyped";
import { expect, it } from "vitest";

it("exports the public names and no others", () => {
  expect(Object.keys(newtyped).sort()).toEqual([
    "NewType",
    "ValidationError",
    "compile",
    "derive",
    "dictionary",
    "exclude",
    "family",
    "fieldsOf",
    "fromText",
    "instanceOf",
    "intercept",
    "isExcluded",
    "jsonOf",
    "lazy",
    "list",
    "nullable",
    "omit",
    "oneOf",
    "optional",
    "partial",
    "pick",
    "plain",
    "record",
    "transaction",
    "tuple",
    "unwrap",
    "update",
    "updateAt",
    "withMessages",
  ]);
});
