import { PGlite } from "@electric-sql/pglite";
import { customType, pgTable, serial } from "drizzle-orm/pg-core";
import { drizzle, type PgliteDatabase } from "drizzle-orm/pglite";
import { Cents, Email, FirstName } from "./types.js";

/** A column that stores an instance's `value`, and checks what it reads back. */
function column<T extends { value: unknown }>(sqlType: string, parse: (stored: unknown) => T) {
  return customType<{ data: T; driverData: unknown }>({
    dataType: () => sqlType,
    toDriver: (instance) => instance.value,
    fromDriver: parse,
  });
}

export const people = pgTable("people", {
  id: serial("id").primaryKey(),
  firstName: column("text", (stored) => FirstName.parse(stored))("first_name").notNull(),
  email: column("text", (stored) => Email.parse(stored))("email").notNull(),
  balance: column("integer", (stored) => Cents.parse(stored))("balance").notNull(),
});

/** A new, empty database in memory. */
export async function openDatabase(): Promise<PgliteDatabase & { $client: PGlite }> {
  const client = new PGlite();
  await client.exec(
    "create table people (id serial primary key, first_name text not null, email text not null, balance integer not null)",
  );
  return drizzle({ client });
}
