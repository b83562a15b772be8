import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import Decimal from "decimal.js";
import { NewType } from "newtyped";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Email, Positive } from "../support/fixtures.js";

let database;
let server;
let client;

beforeAll(async () => {
  database = await PGlite.create();
  server = new PGLiteSocketServer({ db: database, host: "127.0.0.1", port: 0 });
  await server.start();
  const port = Number(server.getServerConn().split(":").at(-1));
  client = new pg.Client({ host: "127.0.0.1", port, user: "postgres", database: "postgres", ssl: false });
  await client.connect();
  await client.query("set time zone 'UTC'");
});

afterAll(async () => {
  await client.end();
  await server.stop();
  await database.close();
});

class Masked extends Email {
  toString() {
    return "***";
  }
  toJSON() {
    return "***";
  }
}

describe("node-postgres", () => {
  const cases = [
    ["text", new Email("a@b"), "a@b"],
    ["text", new Masked('"a"@b'), '"a"@b'],
    ["integer", new Positive(5), "5"],
    ["bigint", NewType(BigInt).parse("9007199254740993"), "9007199254740993"],
    ["numeric", NewType(Decimal).parse(new Decimal("0.1")), "0.1"],
    ["timestamptz", NewType(Date).parse("2025-03-04 12:00:00+02"), "2025-03-04 10:00:00+00"],
    ["text", NewType(URL).parse("https://host.example"), "https://host.example/"],
    ["bytea", NewType(Uint8Array).of(1, 255), "\\x01ff"],
    ["text[]", [new Email("a@b"), new Email("c@d")], "{a@b,c@d}"],
    ["text[]", NewType(Array, { items: Email }).of("a@b"), "{a@b}"],
    ["integer[]", NewType(Set, { items: Positive }).parse([1, 2]), "{1,2}"],
    ["jsonb", NewType(Object, { fields: { to: Email } }).parse({ to: "a@b" }), '{"to": "a@b"}'],
    ["jsonb", NewType(Map, { keys: Email }).parse({ "a@b": 1 }), '[["a@b", 1]]'],
  ];
  for (const [sqlType, parameter, expected] of cases) {
    it(`stores ${expected} in a column of ${sqlType}`, async () => {
      await client.query(`drop table if exists cells; create table cells (cell ${sqlType})`);
      await client.query("insert into cells values ($1)", [parameter]);
      expect((await client.query("select cell::text from cells")).rows).toEqual([{ cell: expected }]);
    });
  }
});
