import { fromText, jsonOf, NewType, plain } from "newtyped";
import { describe, expect, it } from "vitest";
import { faults, Port, record, Serial, throughJson, Usd, When } from "../shapes/support.js";
import { thrown } from "../support/fixtures.js";

describe("bytes", () => {
  const Bytes = NewType(Uint8Array);

  it("are read from base64url, without padding, and with line breaks", () => {
    for (const text of ["+/8=", "+/8", "-_8", "-_8=", "+/\r\n8=\n"]) expect([...Bytes.parse(text)]).toEqual([251, 255]);
    expect(Bytes.parse("").length).toBe(0);
  });

  it("are refused if the text is not base64", () => {
    for (const text of ["A", "AQ=", "A===", "====", "AQ==AQ==", "+_8=", "AQ I", "é"])
      expect([text, faults(Bytes, text)]).toEqual([text, ["format"]]);
  });

  it("come back whole at any length", () => {
    for (const length of [1, 2, 3, 6143, 6144, 6145, 49_151, 49_152, 49_153, 100_000]) {
      const bytes = new Bytes(Uint8Array.from({ length }, (_, at) => at * 7));
      const text = jsonOf(bytes);
      for (const form of [text, text.replace(/.{76}/g, "$&\r\n")]) expect(Bytes.parse(form).equals(bytes)).toBe(true);
    }
  });

  it("with a hex decode come back equal or give an error, but never as other bytes", () => {
    // As Node's Buffer does, it stops without a word at the first character that is no digit.
    const lax = (text) => (/^(?:[\da-f]{2})*/i.exec(text)[0].match(/../g) ?? []).map((pair) => Number(`0x${pair}`));
    const Hex = NewType(Uint8Array, { name: "Hex", decode: lax });
    expect([...Hex.parse("01fe")]).toEqual([1, 254]);
    for (const bytes of [[], [1], [1, 254], [255, 255, 255]])
      expect([...Hex.parse(throughJson(new Hex(bytes)))]).toEqual(bytes);
    // The base64 of these is "AAAA", which is hexadecimal too.
    expect(thrown(() => JSON.stringify(new Hex([0, 0, 0])), TypeError).message).toContain("override toJSON");
    thrown(() => JSON.stringify(record({ key: plain(Hex) }).parse({ key: new Uint8Array(3) })), TypeError);
  });

  it("with a decode for other text give an error", () => {
    const Utf8 = NewType(Uint8Array, { decode: (text) => new TextEncoder().encode(text) });
    thrown(() => JSON.stringify(Utf8.parse("hi")), TypeError);
    class Text extends Utf8 {
      toJSON() {
        return new TextDecoder().decode(this);
      }
    }
    expect(Text.parse(throughJson(Text.parse("hi"))).equals(Text.parse("hi"))).toBe(true);
  });
});

describe("numbers", () => {
  it("that are not finite are text in a float array's JSON", () => {
    for (const base of [Float64Array, Float32Array]) {
      const type = NewType(base);
      const json = throughJson(new type([NaN, Infinity, -Infinity, 1.5]));
      expect(json).toEqual(["NaN", "Infinity", "-Infinity", 1.5]);
      expect([...type.parse(json)]).toEqual([NaN, Infinity, -Infinity, 1.5]);
      expect(faults(type, [null, "1", "nan"])).toEqual(["0: type", "1: type", "2: type"]);
    }
    expect(faults(NewType(Int32Array), ["NaN"])).toEqual(["0: type"]);
  });

  it("are read as a Map's keys from an object", () => {
    const keysOf = (keys, input) => [...NewType(Map, { keys }).parse(input).keys()];
    expect(keysOf(Port, { 1: "a" })).toStrictEqual([new Port(1)]);
    expect([keysOf(Number, { "-1.5": 0 }), keysOf(Boolean, { true: 0 }), keysOf(BigInt, { 1: 0 })]).toEqual([
      [-1.5],
      [true],
      [1n],
    ]);
    expect([keysOf(String, { 1: 0 }), keysOf(undefined, { 1: 0 })]).toEqual([["1"], ["1"]]);
    for (const key of ["", " 1", "01", "0x1", "NaN", "9007199254740993"])
      expect([key, NewType(Map, { keys: Number }).safeParse({ [key]: 0 }).success]).toEqual([key, false]);
    expect(NewType(Map, { keys: Port }).safeParse({ 70000: 0 }).issues[0].message).toBe("must be a port");
  });

  it("are read as a bigint if they are safe integers", () => {
    expect([Serial.parse(5).value, record({ n: BigInt }).parse({ n: -5 }).n]).toEqual([5n, -5n]);
    expect([...NewType(BigInt64Array).parse([5, "6"])]).toEqual([5n, 6n]);
    for (const input of [1.5, 2 ** 53, NaN]) expect(faults(Serial, input)).toEqual(["format"]);
  });

  it("are never -0 after arithmetic", () => {
    const [zero, small] = [new Usd(0), new Usd(-0.2)];
    const results = [zero.mul(-1), zero.div(-1), zero.neg(), new Usd(-4).mod(2), small.round(), small.ceil()];
    expect(results.map(({ value }) => Object.is(value, 0))).toEqual(Array(6).fill(true));
  });
});

describe("dates", () => {
  it("are read from headers, and with a zone's name after the offset", () => {
    const texts = [
      "Tue, 04 Mar 2025 12:30:00 GMT",
      "tue, 4 mar 2025 12:30 UTC",
      "04 Mar 2025 13:30:00 +0100",
      "Mon, 03 Mar 2025 23:30:00 -1300",
      "2025-03-04T13:30:00+01:00[Europe/Paris]",
      "2025-03-04T12:30Z[UTC]",
      "2025-03-04T07:30:00-05:00[!America/New_York][u-ca=iso8601]",
      "2025-03-04T13:30:00+01:00[Etc/GMT-1]",
    ];
    for (const text of texts) expect([text, jsonOf(When.parse(text))]).toEqual([text, "2025-03-04T12:30:00.000Z"]);
  });

  it("are read from HTTP's two older forms", () => {
    for (const text of ["Tuesday, 04-Mar-25 12:30:00 GMT", "Tue Mar  4 12:30:00 2025", "Tue Mar 04 12:30:00 2025"])
      expect([text, jsonOf(When.parse(text))]).toEqual([text, "2025-03-04T12:30:00.000Z"]);
  });

  it("are at most 50 years ahead if HTTP gives two digits for the year", () => {
    const now = new Date().getUTCFullYear();
    for (const year of [now + 50, now - 49]) {
      const date = new Date(Date.UTC(year, 10, 6));
      const weekday = date.toLocaleDateString("en", { weekday: "long", timeZone: "UTC" });
      expect(+When.parse(`${weekday}, 06-Nov-${`${year}`.slice(2)} 00:00:00 GMT`)).toBe(+date);
    }
  });

  it("are refused with a critical tag that is not known", () => {
    for (const tags of ["[!knort=x]", "[UTC][!knort=x]", "[u-ca=iso8601][!_a-b=x]"])
      expect(When.safeParse(`2025-03-04T12:30Z${tags}`).issues[0].message).toContain("critical tag");
    for (const tags of ["[knort=x]", "[!UTC]", "[!u-ca=iso8601]"])
      expect(faults(When, `2025-03-04T12:30Z${tags}`)).toBeUndefined();
  });

  it("are read from mail with folded space and comments", () => {
    const texts = [
      "Fri,  1 Nov 2024 09:55:06 +0000",
      "Fri,1 Nov 2024\r\n\t09:55:06  GMT ",
      " 1 Nov 2024 03:55:06 -0600 (CST)",
      "Fri, 01 Nov 2024 10:55:06 +0100(GMT+01:00 (winter) \\)) (b)",
    ];
    for (const text of texts) expect([text, jsonOf(When.parse(text))]).toEqual([text, "2024-11-01T09:55:06.000Z"]);
    for (const end of ["(CST", "(a) +0100 (b)", "CST"])
      expect(faults(When, `1 Nov 2024 03:55:06 -0600 ${end}`)).toEqual(["format"]);
  });

  it.each([
    ["1998-12-31T23:59:60Z", "leap second"],
    ["1998-12-31T15:59:60.5-08:00", "leap second"],
    ["Fri, 01 Jan 1999 00:59:60 +0100", "leap second"],
    ["1998-12-31T23:58:60Z", "does not exist"],
    ["1998-12-31T23:59:60+01:00", "does not exist"],
    ["2024-03-04T10:00:00+24:00", "does not exist"],
    ["2024-03-04T10:00:00 01:00", "%2B"],
    ["2024-03-04 10:00:00.5 0100", "%2B"],
    ["2024-03-04T10:00 01[Europe/Paris]", "%2B"],
    ["Mon, 04 Mar 2024 10:00:00  0100", "%2B"],
    ["2024-07-04T10:00+01:00[!Europe/Paris]", "critical time zone"],
    ["2024-07-04T10:00+00:00[!Europe/London]", "critical time zone"],
    ["2024-07-04T10:00+01:00[!-01:00]", "critical time zone"],
    ["2024-07-04T10:00Z[!Mars/Olympus]", "not supported"],
    ["2024-07-04T10:00Z[!u-ca=chinese][u-ca=japanese]", "calendar"],
    ["2024-07-04T10:00Z[u-ca=chinese][!u-ca=japanese]", "calendar"],
  ])("are refused with the cause: %s", (text, cause) => {
    for (const rule of [When, fromText(When)]) expect(rule.safeParse(text).issues[0].message).toContain(cause);
  });

  it.each([
    "2024-07-04T12:00+02:00[!Europe/Paris]",
    "2024-07-04T07:30-02:30[!America/St_Johns]",
    "2024-07-04T10:00Z[!Europe/Paris]",
    "2024-07-04T10:00-00:00[!Europe/Paris]",
    "2024-07-04T11:00+01:00[Europe/Paris]",
    "2024-07-04T11:00+01:00[!+01:00][!u-ca=chinese][u-ca=chinese]",
    "2024-07-04T10:00Z[u-ca=chinese][u-ca=japanese]",
  ])("are read if no critical tag is contradicted: %s", (text) => {
    expect(jsonOf(When.parse(text))).toBe("2024-07-04T10:00:00.000Z");
  });

  it("are refused where they would have to be guessed", () => {
    const codes = {
      "2025-03-04T12:30[Europe/Paris]": "ambiguous",
      "2025-03-04[Europe/Paris]": "format",
      "Tue, 04 Mar 2025 12:30:00": "format",
      "Tue, 04 Mar 2025 12:30:00 CST": "format",
      "Tue, 04 Mar 25 12:30:00 GMT": "format",
      "Wed, 04 Mar 2025 12:30:00 GMT": "conflict",
      "Wed Mar  4 12:30:00 2025": "conflict",
      "March 4, 2025": "format",
      "30 Feb 2025 12:30:00 GMT": "range",
      "04 Mar 2025 25:30:00 GMT": "range",
      "04/03/2025": "ambiguous",
    };
    for (const [text, code] of Object.entries(codes)) expect([text, faults(When, text)]).toEqual([text, [code]]);
  });
});

describe("a map's number keys in an object", () => {
  const LONG_ID = "9007199254740993";
  const messages = (keys, input) =>
    NewType(Map, { keys })
      .safeParse(input)
      .issues?.map(({ message }) => message);

  it("are refused with the cause", () => {
    for (const keys of [Number, Usd]) {
      expect(messages(keys, { [LONG_ID]: 1, "0.10000000000000000001": 1, "01": 1, 2: 1 })).toEqual([
        "has more digits than a number can hold",
        "has more digits than a number can hold",
        "must be a number as JSON writes it",
      ]);
    }
    expect(messages(Number, { one: 1 })).toEqual(["must be a finite number"]);
  });

  it("stay text for a rule that takes the text", () => {
    for (const keys of [String, BigInt]) expect(messages(keys, { [LONG_ID]: 1 })).toBeUndefined();
    expect(messages(Boolean, { "01": 1 })).toEqual(["must be true or false"]);
  });
});
