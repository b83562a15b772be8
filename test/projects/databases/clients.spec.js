// One file, because PGlite takes seconds to start.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { eq, inArray } from "drizzle-orm";
import { customType, pgTable } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { Kysely, PostgresDialect } from "kysely";
import { fromNulls, fromObject, jsonOf, list, NewType, omit, optional, record, unwrap } from "newtyped";
import pg from "pg";
import postgres from "postgres";
import { DataSource, EntitySchema } from "typeorm";
import { Account, Customer, Day, Email, Emails, models, Readers, samples, Usd } from "../shared/types.cjs";
import { columns, serve } from "./database.js";

// West of UTC, where local time and UTC can fall on different days.
process.env.TZ = "America/New_York";

const server = await serve();
const email = new Email("ada@example.com");

function testStores(insert) {
  for (const [base, [, text]] of Object.entries(columns)) {
    test(`stores ${base}`, async () => {
      assert.equal(await server.storedBy(base, () => insert(base, samples[base](1))), text);
    });
  }
  for (const [kind, base] of Object.entries({ record: "Object", list: "Array" })) {
    test(`stores a ${kind} model`, async () => {
      assert.equal(await server.storedBy(base, () => insert(base, models[kind](1))), columns[base][1]);
    });
  }
}

describe("PGlite's clients", () => {
  after(() => server.stop());

  describe("postgres.js", () => {
    const sql = postgres(server.connection);
    after(() => sql.end());

    // It takes no Set, native or not.
    testStores((base, value) => sql`insert into samples ${sql({ [base]: base === "Set" ? [...value] : value })}`);

    test("an instance is a parameter, alone or in an array", async () => {
      const rows = await sql`select * from accounts where email = ${email} and email = any(${[email]})`;
      assert.deepEqual([...rows], [{ email: "ada@example.com", balance: 1 }]);
    });

    test("the list helper takes an instance for a row of letters", async () => {
      assert.deepEqual([...(await sql`select * from accounts where email in ${sql([email])}`)], []);
    });

    test("the list helper needs unwrap for a list model too", async () => {
      const emails = new Emails([email]);
      const count = async (list) => (await sql`select * from accounts where email in ${sql(list)}`).length;
      assert.deepEqual([await count(emails), await count(unwrap(emails))], [0, 1]);
    });

    test("the list helper works with unwrap", async () => {
      const rows = await sql`select * from accounts where email in ${sql(unwrap([email]))}`;
      assert.deepEqual([...rows], [{ email: "ada@example.com", balance: 1 }]);
    });
  });

  describe("node-postgres", () => {
    const client = new pg.Pool(server.connection);
    after(() => client.end());
    const day = Day.parse("2025-03-04");

    testStores((base, value) => client.query(`insert into samples ("${base}") values ($1)`, [value]));

    test("a date goes in local time, as a native one does", async () => {
      const { rows } = await client.query("select $1::date::text as ours, $2::date::text as native", [
        day,
        unwrap(day),
      ]);
      assert.deepEqual(rows, [{ ours: "2025-03-03", native: "2025-03-03" }]);
    });

    test("a date's JSON form keeps the day", async () => {
      const { rows } = await client.query("select $1::date::text as day", [day.toJSON()]);
      assert.deepEqual(rows, [{ day: "2025-03-04" }]);
    });
  });

  describe("Kysely", () => {
    const db = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool(server.connection) }) });
    after(() => db.destroy());

    testStores((base, value) =>
      db
        .insertInto("samples")
        .values({ [base]: value })
        .execute(),
    );

    test("instances serve in conditions", async () => {
      const conditions = [
        ["email", "=", email],
        ["email", "in", [email]],
        ["email", "in", new Readers([email])],
        ["balance", "<", new Usd(2)],
      ];
      for (const condition of conditions) {
        const query = db.selectFrom("accounts").selectAll();
        assert.deepEqual(await query.where(...condition).execute(), [{ email: "ada@example.com", balance: 1 }]);
      }
    });

    test("a record can be a row", async () => {
      const account = new Account({ email: "eve@example.com", balance: 9 });
      const row = await db.insertInto("accounts").values(account).returningAll().executeTakeFirst();
      assert.deepEqual(row, { email: "eve@example.com", balance: 9 });
    });

    test("a model can be a row", async () => {
      const customer = new Customer({ email: "kim@example.com", balance: 10 });
      const row = await db.insertInto("accounts").values(customer).returningAll().executeTakeFirst();
      assert.deepEqual(Customer.parse(row), customer);
    });
  });

  describe("PGlite's own query", () => {
    const db = server.database;
    const birthday = new (NewType(String))("2025-03-04");

    test("a String instance is refused for a date", async () => {
      await assert.rejects(db.query("select $1::date", [birthday]), /Invalid input for date/);
    });

    test("unwrapped parameters are taken", async () => {
      const { rows } = await db.query("select $1::date::text as day", unwrap([birthday]));
      assert.deepEqual(rows, [{ day: "2025-03-04" }]);
    });

    test("an unwrapped model is taken", async () => {
      const values = unwrap([models.record(1), models.list(1)]);
      const { rows } = await db.query("select $1::jsonb as record, $2::text[] as list", values);
      assert.deepEqual(Object.values(rows[0]), values);
    });
  });

  describe("TypeORM", () => {
    const columns = { email: { type: "text", primary: true }, balance: { type: "integer" } };
    const { host, port, user: username, database } = server.connection;
    const connect = (...entities) =>
      new DataSource({
        type: "postgres",
        host,
        port,
        username,
        database,
        poolSize: 1,
        entities,
      }).initialize();

    test("a record cannot be the entity, as TypeORM makes an empty one first", async () => {
      for (const target of [Account, Customer]) {
        await assert.rejects(connect(new EntitySchema({ name: target.name, target, columns })), {
          name: "ValidationError",
        });
      }
    });

    test("rows are plain, and are parsed", async (context) => {
      const Row = new EntitySchema({ name: "accounts", columns });

      const source = await connect(Row);
      context.after(() => source.destroy());
      const customer = new Customer({ email: "lee@example.com", balance: 11 });

      await source.manager.save(Row, unwrap(customer));
      const found = Customer.parse(await source.manager.findOneBy(Row, { email: customer.email.value }));

      assert.deepEqual(found, customer);
    });

    describe("an entity with a relation and a getter", () => {
      class Payment {}
      class Member {
        get total() {
          return this.payments.reduce((sum, payment) => sum + payment.amount, 0);
        }
      }
      const id = { type: "integer", primary: true };
      const entities = [
        new EntitySchema({
          name: "Member",
          target: Member,
          columns: { id, email: { type: "text" }, nickname: { type: "text", nullable: true }, hash: { type: "text" } },
          relations: { payments: { type: "one-to-many", target: "Payment", inverseSide: "member" } },
        }),
        new EntitySchema({
          name: "Payment",
          target: Payment,
          columns: { id, amount: { type: "integer" }, paidAt: { type: "timestamptz" } },
          relations: { member: { type: "many-to-one", target: "Member" } },
        }),
      ];

      class Paid extends record({ amount: Usd, paidAt: Date }) {}
      class Profile extends record({ email: Email, nickname: optional(String), payments: list(Paid), total: Usd }) {}

      let source;
      before(async () => {
        await server.database.exec(`
          create table member (id integer primary key, email text, nickname text, hash text);
          create table payment (id integer primary key, amount integer, "paidAt" timestamptz, "memberId" integer);
          insert into member values (1, 'ada@example.com', null, 'secret'), (2, 'bob', 'Bob', 'secret');
          insert into payment values (1, 3, '2030-05-01 10:00Z', 1), (2, 4, '2030-05-01 10:00Z', 1);
        `);
        source = await connect(...entities);
      });
      after(() => source.destroy());

      test("is read by fromObject, without its other columns", async () => {
        const member = await source.manager.findOne(Member, { where: { id: 1 }, relations: { payments: true } });
        const profile = fromObject(fromNulls(Profile)).parse(member);

        assert.ok(member instanceof Member && member.payments[0] instanceof Payment);
        assert.ok(profile instanceof Profile && profile.payments[0] instanceof Paid);
        const paidAt = "2030-05-01T10:00:00.000Z";
        const payments = [3, 4].map((amount) => ({ amount, paidAt }));
        assert.deepEqual(jsonOf(profile), { email: "ada@example.com", payments, total: 7 });
        assert.equal(Profile.safeParse(member).success, false);
      });

      test("may be loaded with the relation's way back, and in a list", async () => {
        const members = await source.manager.find(Member, {
          where: { id: 1 },
          relations: { payments: { member: true } },
        });
        assert.equal(members[0].payments[0].member.hash, "secret");
        for (const rule of [fromObject(fromNulls(list(Profile))), fromNulls(fromObject(list(Profile)))])
          assert.deepEqual(Object.keys(jsonOf(rule.parse(members))[0].payments[0]), ["amount", "paidAt"]);
      });

      test("is checked, and a relation that was not loaded is missing", async () => {
        const member = await source.manager.findOneBy(Member, { id: 2 });
        const { issues } = fromObject(omit(Profile, "total")).safeParse(member);
        assert.deepEqual(
          issues.map(({ path, message }) => `${path} ${message}`),
          ["email needs an @", "payments is required"],
        );
      });
    });
  });

  describe("Drizzle", () => {
    const column = (Type, sqlType) =>
      customType({ dataType: () => sqlType, toDriver: (instance) => instance.value, fromDriver: Type.parse });

    const accounts = pgTable("accounts", { email: column(Email, "text")(), balance: column(Usd, "integer")() });
    const db = drizzle({ client: server.database });

    test("a column stores the value, and gives back an instance", async () => {
      const row = { email: new Email("joe@example.com"), balance: new Usd(7) };
      await db.insert(accounts).values(row);
      assert.deepEqual(await db.select().from(accounts).where(eq(accounts.email, row.email)), [row]);
      assert.deepEqual(
        await db
          .select()
          .from(accounts)
          .where(inArray(accounts.balance, [row.balance])),
        [row],
      );
    });

    test("a model can be a row", async () => {
      const customer = new Customer({ email: "max@example.com", balance: 12 });
      const [row] = await db.insert(accounts).values(customer).returning();
      assert.deepEqual(new Customer(row), customer);
    });

    test("a bad row is refused when it is read", async () => {
      await server.database.exec("insert into accounts values ('nobody', 8)");
      await assert.rejects(db.select().from(accounts), /needs an @/);
    });
  });
});
