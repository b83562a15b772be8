// `fromText` on what a real CSV reader gives. A browser's form is in scripts/runtimes/form.js.
import { parse as readCsv } from "csv-parse/sync";
import { fromText, jsonOf, oneOf, optional } from "newtyped";
import { describe, expect, it } from "vitest";
import { faults, list, record, Serial, Usd, When } from "../shapes/support.js";
import { Email } from "../support/fixtures.js";

describe("rows from csv-parse", () => {
  const Row = record({
    id: optional(Serial),
    email: Email,
    plan: oneOf("free", "pro"),
    paid: Boolean,
    owed: optional(Usd),
    since: When,
  });
  const rows = fromText(list(Row));
  const header = "id,email,plan,paid,owed,since";
  const lines = [header, "9007199254740993,a@b,pro,TRUE,12.50,2025-03-04", "2,c@d,free,FALSE,,2025-03-05"];
  const files = {
    clean: lines.join("\n"),
    padded: lines.map((line) => ` ${line.replaceAll(",", " ,\t")} `).join("\n"),
    quoted: lines.map((line) => `"${line.replaceAll(",", '","')}"`).join("\n"),
    "with a byte-order mark and CRLF": `\ufeff${lines.join("\r\n")}\r\n`,
    "with empty columns at the end": lines.map((line) => `${line},,`).join("\n"),
    "headed in capitals": [header.toUpperCase(), ...lines.slice(1)].join("\n"),
    "from Postgres": lines.join("\n").replace("TRUE", "t").replace("FALSE", "f"),
    "dated in words": lines.join("\n").replace("2025-03-04", '"March 4, 2025"').replace("2025-03-05", "5-Mar-2025"),
    "dated with slashes": lines.join("\n").replaceAll("-", "/"),
  };

  for (const [name, file] of Object.entries(files)) {
    it(`are read from a file that is ${name}`, () => {
      for (const options of [{}, { bom: true, trim: true }]) {
        expect(jsonOf(rows.parse(readCsv(Buffer.from(file), { columns: true, ...options })))).toEqual([
          {
            id: "9007199254740993",
            email: "a@b",
            plan: "pro",
            paid: true,
            owed: 12.5,
            since: "2025-03-04T00:00:00.000Z",
          },
          { id: "2", email: "c@d", plan: "free", paid: false, since: "2025-03-05T00:00:00.000Z" },
        ]);
      }
    });
  }

  it("need the file decoded first if it is in a code page, which a fatal decoder notices", () => {
    const bytes = Buffer.from(files.clean.replace("a@b", "zoë@b"), "latin1");
    const read = (encoding) =>
      rows.parse(readCsv(new TextDecoder(encoding, { fatal: true }).decode(bytes), { columns: true }));
    expect(() => read("utf-8")).toThrow("not valid for encoding utf-8");
    expect(read("windows-1252")[0].email.value).toBe("zoë@b");
  });

  it("are refused with the cause if the parser was not told the delimiter", () => {
    for (const delimiter of [";", "\t"]) {
      const file = files.clean.replaceAll(",", delimiter);
      expect(rows.safeParse(readCsv(file, { columns: true })).issues[0].message).toContain("delimiter");
      expect(faults(rows, readCsv(file, { columns: true, delimiter }))).toBeUndefined();
    }
  });

  it("are refused by row and column where a spreadsheet has made them ambiguous", () => {
    const file = [header, '9.0072E+15,a@b,pro,WAHR,"12,50",04/03/2025', "2,,free,0,$3,45720"].join("\n");
    expect(faults(rows, readCsv(file, { columns: true })).sort()).toEqual([
      "0.id: format",
      "0.owed: ambiguous",
      "0.paid: format",
      "0.since: ambiguous",
      "1.email: required",
      "1.owed: format",
      "1.since: format",
    ]);
  });
});
