// No server is needed: `query` sends what a connection's `format` writes.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import mysql from "mysql";
import mysql2 from "mysql2";
import { NewType, unwrap } from "newtyped";
import { Email, Eur, models, Serial, Usd } from "../shared/types.cjs";
import { toParameter } from "./node_modules/mysql2/lib/packets/encode_parameter.js";

const email = new Email("a@b");

for (const [name, driver] of Object.entries({ mysql, mysql2 })) {
  // A connection passes `false` for `stringifyObjects`.
  const connection = { format: (sql, values) => driver.format(sql, values, false) };

  describe(name, () => {
    test("a Number is written as the plain number is, alone and in a list", () => {
      for (const number of [5, 0, -0, -5, 0.1, 1e21, 1e-7]) {
        const write = (value) => connection.format("select ? in (?)", [value, [value]]);
        assert.equal(write(new Eur(number)), write(number));
      }
      assert.equal(connection.format("limit ?", [new Usd(5)]), "limit 5");
    });

    test("a BigInt keeps every digit", () => {
      assert.equal(driver.escape(new Serial(2n ** 64n + 1n)), "18446744073709551617");
    });

    test("a number's own ways to print do not reach the SQL", () => {
      class Price extends NewType(Number) {
        toString = () => "five o'clock";
        valueOf = () => "five o'clock";
        [Symbol.toPrimitive] = () => "five o'clock";
      }
      assert.equal(driver.escape(new Price(5)), "5");
    });

    test("unwrapped text is escaped by the driver", () => {
      const email = new Email("o'hara@example.com");
      const limit = new Usd(5);
      const sql = connection.format("select * from accounts where email = ? limit ?", unwrap([email, limit]));
      assert.equal(sql, "select * from accounts where email = 'o\\'hara@example.com' limit 5");
    });

    test("an unwrapped model is written as plain data is", () => {
      const write = (values) => connection.format("update accounts set ? where email in (?)", values);
      assert.equal(
        write(unwrap([models.record(1), models.list(1)])),
        write([{ email: "ada@example.com", balance: 1 }, ["user1@example.com"]]),
      );
    });
  });
}

test("text has no hook, so the drivers never take it for SQL", () => {
  assert.equal("toSqlString" in email, false);
  assert.equal(mysql2.format("select ?", [email], false), "select 'a@b'");
});

test("mysql writes a String instance as columns", () => {
  assert.equal(mysql.format("select ?", [email], false), "select `0` = 'a', `1` = '@', `2` = 'b'");
});

test("mysql2's execute sends an instance as JSON, quotes and all", () => {
  const sent = (value) => String(toParameter(value, "utf8", "local").value);
  assert.deepEqual([sent(email), sent(unwrap(email))], ['"a@b"', "a@b"]);
});
