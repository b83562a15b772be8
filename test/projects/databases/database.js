import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { servePostgres } from "../shared/postgres.js";

/** For each base, a column's type, and what Postgres prints for the sample that is made from 1. */
export const columns = {
  String: ["text", "user1@example.com"],
  Number: ["integer", "1"],
  BigInt: ["bigint", "1"],
  Date: ["timestamptz", "1970-01-01 00:00:00.001+00"],
  URL: ["text", "https://example.com/1"],
  Uint8Array: ["bytea", "\\x01"],
  Array: ["text[]", "{user1@example.com}"],
  Set: ["text[]", "{user1@example.com}"],
  Map: ["jsonb", '[["tea", 1]]'],
  Object: ["jsonb", '{"email": "ada@example.com", "balance": 1}'],
};

/** Serves two tables: `samples`, with a column for each base, and `accounts`, with two rows. */
export async function serve() {
  const server = await servePostgres(PGlite, PGLiteSocketServer);
  await server.database.exec(`
    create table samples (${Object.entries(columns).map(([base, [type]]) => `"${base}" ${type}`)});
    create table accounts (email text, balance integer);
    insert into accounts values ('ada@example.com', 1), ('bob@example.com', 2);
  `);

  /** Runs `insert` on the emptied `samples`, and reads the column as text, past the client under test. */
  async function storedBy(base, insert) {
    await server.database.exec("delete from samples");
    await insert();
    const { rows } = await server.database.query(`select "${base}"::text as stored from samples`);
    return rows[0].stored;
  }

  return { ...server, storedBy };
}
