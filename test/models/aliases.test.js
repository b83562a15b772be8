import { fromText, jsonOf, list, NewType, oneOf, optional, plain, record, unwrap, update } from "newtyped/models";
import { describe, expect, it } from "vitest";
import * as z from "zod";

class Guest extends record({ firstName: String }, { name: "Guest" }) {}
class Stay extends record(
  { roomNumber: Number, nightCount: optional(Number, 1), mainGuest: Guest },
  {
    name: "Stay",
    aliases: "snake_case",
    validate: ({ nightCount }) => nightCount < 30 || { message: "is long", path: ["nightCount"] },
  },
) {}
const own = { roomNumber: 1, nightCount: 2, mainGuest: { firstName: "Ada" } };
const outer = { room_number: 1, night_count: 2, main_guest: { firstName: "Ada" } };
const pathsOf = (result) => result.issues.map(({ path }) => path.join("."));

describe("aliases", () => {
  it("are the names of the JSON form, and nested records have their own", () => {
    const stay = new Stay(own);
    expect([jsonOf(stay), JSON.parse(JSON.stringify(stay)), unwrap(stay)]).toEqual([outer, outer, own]);
    expect([Object.keys(stay.toBSON()), Object.keys(stay.toPostgres())]).toEqual([
      Object.keys(outer),
      Object.keys(outer),
    ]);
  });

  const readers = { parse: Stay, plain: plain(Stay), fromText: fromText(Stay), "a shape": optional(Stay) };
  for (const [name, rule] of Object.entries(readers)) {
    it(`let ${name} take either name, but not both`, () => {
      expect([unwrap(rule.parse(own)), unwrap(rule.parse(outer))]).toEqual([own, own]);
      expect(rule.safeParse({ ...outer, roomNumber: 1 }).issues).toEqual([
        { message: 'is also given as "roomNumber"', code: "ambiguous", path: ["room_number"] },
      ]);
    });

    it(`give the issues of ${name} the input's names, and the outer one if there is none`, () => {
      expect(pathsOf(rule.safeParse({ roomNumber: true, night_count: true }))).toEqual([
        "roomNumber",
        "night_count",
        "main_guest",
      ]);
      expect(pathsOf(rule.safeParse({ ...outer, main_guest: {} }))).toEqual(["main_guest.firstName"]);
      expect(pathsOf(rule.safeParse({ ...outer, night_count: 99 }))).toEqual(["night_count"]);
    });
  }

  it("work through Standard Schema, and after decode", () => {
    expect(unwrap(Stay["~standard"].validate(outer).value)).toEqual(own);
    expect(unwrap(NewType(Stay, { decode: JSON.parse }).parse(JSON.stringify(outer)))).toEqual(own);
  });

  it("are not for new or update", () => {
    expect(() => new Stay({ ...own, room_number: 1 })).toThrow(/room_number: is not a known field/);
    expect(() => update(new Stay(own), { room_number: 2 })).toThrow(/room_number: is not a known field/);
    expect(() => update(new Stay(own), { roomNumber: undefined })).toThrow(/roomNumber: is required/);
  });

  it("read an environment", () => {
    const Settings = record({ databaseURL: URL, httpPort: Number }, { aliases: "SNAKE_CASE", unknownKeys: "drop" });
    expect(fromText(Settings).parse({ DATABASE_URL: "pg://db", " HTTP_PORT": "80", HOME: "/" }).httpPort).toBe(80);
    expect(pathsOf(fromText(Settings).safeParse({ HTTP_PORT: "x" })).sort()).toEqual(["DATABASE_URL", "HTTP_PORT"]);
  });

  it("split words at capitals", () => {
    const names = {
      userID: "user_id",
      userIDs: "user_ids",
      IDIsSet: "id_is_set",
      HTTPServer: "http_server",
      last4: "last4",
      line1Text: "line1_text",
      a_b: "a_b",
      größeÄnderung: "größe_änderung",
    };
    const Row = record(Object.fromEntries(Object.keys(names).map((key) => [key, String])), { aliases: "snake_case" });
    expect(Object.keys(Row.jsonSchema().properties)).toEqual(Object.values(names));
  });

  it("are in both JSON Schemas, also for a schema of the whole", () => {
    const Row = NewType(Stay, { schema: z.looseObject({ roomNumber: z.number().min(1) }) });
    const { input, output } = Row["~standard"].jsonSchema;
    for (const schema of [input({ target: "draft-07" }), output({ target: "draft-07" })]) {
      expect(Object.keys(schema.properties)).toEqual(Object.keys(outer));
      expect(JSON.stringify(schema)).not.toMatch(/roomNumber/);
    }
  });

  it("are inherited, and a refinement can add to them", () => {
    const Paid = NewType(Stay, { fields: { paidAt: Number, cardId: Number }, aliases: { cardId: "card" } });
    expect(jsonOf(new Paid({ ...own, paidAt: 3, cardId: 4 }))).toEqual({ ...outer, paid_at: 3, card: 4 });
  });

  it("tell the records of a union apart", () => {
    const Made = record({ eventType: "made", madeAt: Number }, { name: "Made", aliases: "snake_case" });
    const Paid = record({ eventType: "paid", paidAt: Number }, { name: "Paid", aliases: "snake_case" });
    const Event = oneOf(Made, Paid);
    expect(
      [
        Event.parse({ event_type: "paid", paid_at: 1 }),
        Event.parse({ eventType: "paid", paidAt: 1 }),
        fromText(Event).parse({ event_type: "paid", paid_at: "1" }),
      ].every((one) => one instanceof Paid),
    ).toBe(true);
    expect(
      [{ event_type: "paid" }, { event_type: "x" }, { eventType: "x" }, {}].flatMap((one) =>
        pathsOf(Event.safeParse(one)),
      ),
    ).toEqual(["paid_at", "event_type", "eventType", "event_type"]);
    const Log = record({ all: plain(list(Event)), last: oneOf(plain(Made), plain(Paid)) });
    const json = { all: [{ event_type: "paid", paid_at: 1 }], last: { event_type: "paid", paid_at: 1 } };
    expect([Log.parse(json).last, jsonOf(Log.parse(json))]).toEqual([{ eventType: "paid", paidAt: 1 }, json]);
  });
});
