import assert from "node:assert/strict";
import { after, describe, test } from "node:test";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { PrismaPg } from "@prisma/adapter-pg";
import { servePostgres } from "../shared/postgres.js";
import { Account, Email, models, samples, Usd } from "../shared/types.cjs";
import { PrismaClient } from "./built/index.js";

const server = await servePostgres(PGlite, PGLiteSocketServer);
await server.database.exec(`
  create table "Account" (
    id serial primary key, email text not null, balance integer not null,
    serial bigint, opened timestamp(3), key bytea, readers text[], extra jsonb
  )
`);
const prisma = new PrismaClient({ adapter: new PrismaPg(server.connection) });

const columns = {
  String: ["email", "user1@example.com"],
  Number: ["balance", 1],
  BigInt: ["serial", 1n],
  Date: ["opened", new Date(1)],
  URL: ["email", "https://example.com/1"],
  Uint8Array: ["key", new Uint8Array([1])],
  Array: ["readers", ["user1@example.com"]],
  Set: ["readers", ["user1@example.com"]],
  Map: ["extra", [["tea", 1]]],
  Object: ["extra", { email: "ada@example.com", balance: 1 }],
};

describe("Prisma", () => {
  after(async () => {
    await prisma.$disconnect();
    await server.stop();
  });

  for (const [base, [column, stored]] of Object.entries(columns)) {
    test(`stores ${base}`, async () => {
      const { id } = await prisma.account.create({ data: { email: "", balance: 0, [column]: samples[base](1) } });
      const row = await prisma.account.findUnique({ where: { id } });
      assert.deepEqual(row[column], stored);
    });
  }

  test("a record can be a row, and instances serve in conditions", async () => {
    const email = new Email("eve@example.com");
    await prisma.account.create({ data: new Account({ email, balance: 9 }) });
    for (const where of [{ email }, { email: { in: [email] } }, { balance: { gt: new Usd(8) } }]) {
      const rows = await prisma.account.findMany({ where, select: { email: true, balance: true } });
      assert.deepEqual(rows, [{ email: "eve@example.com", balance: 9 }]);
    }
  });

  test("a model can be a row, a list or JSON", async () => {
    const select = { email: true, balance: true };
    const row = await prisma.account.create({ data: models.record(1), select });
    assert.deepEqual(row, { email: "ada@example.com", balance: 1 });
    const data = { ...row, readers: models.list(1), extra: models.dictionary(1) };
    const { readers, extra } = await prisma.account.create({ data });
    assert.deepEqual([readers, extra], [["user1@example.com"], { tea: 1 }]);
  });

  test("instances serve in a raw query", async () => {
    const rows = await prisma.$queryRaw`select ${new Email("a@b")}::text as email, ${new Usd(3)}::integer as balance`;
    assert.deepEqual(rows, [{ email: "a@b", balance: 3 }]);
  });
});
