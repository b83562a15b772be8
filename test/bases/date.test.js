import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal } from "../support/fixtures.js";

const Moment = NewType(Date, { name: "Moment" });

describe("Date", () => {
  it("reads one instant however it is written", () => {
    const texts = [
      "2025-03-04T10:30:00Z",
      "2025-03-04t10:30:00z",
      "2025-03-04 10:30:00+00",
      "2025-03-04 12:30:00+02",
      "2025-03-04T12:30:00+0200",
      "2025-03-04 12:30:00 +02:00",
      "2025-03-04T05:00:00.000000-05:30",
      "2025-03-04T10:30Z",
      "2025-03-05T00:30:15,0+14:00:15",
    ];
    for (const text of texts) expect([text, +new Moment(text)]).toEqual([text, Date.UTC(2025, 2, 4, 10, 30)]);
  });

  it("reads dates, fractions and far years", () => {
    const texts = {
      "2024-02-29": "2024-02-29T00:00:00.000Z",
      "0099-01-01T00:00:00.5Z": "0099-01-01T00:00:00.500Z",
      "2025-01-01T00:00:00.123987Z": "2025-01-01T00:00:00.123Z",
    };
    for (const [text, iso] of Object.entries(texts)) expect(Moment.parse(text).toJSON()).toBe(iso);
    for (const time of [8.64e15, -8.64e15]) expect(+Moment.parse(new Date(time).toJSON())).toBe(time);
  });

  it("refuses the rest, and names the cause", () => {
    const causes = {
      "03/04/2025": "ambiguous",
      "3.4.25": "ambiguous",
      "2025-03-04T10:30:00": "no offset",
      "2025-03-04 10:30": "no offset",
      "2025-02-30": "day that does not exist",
      "2025-02-29T00:00:00Z": "day that does not exist",
      "2025-13-01": "day that does not exist",
      "2025-03-04T24:00:00Z": "time or an offset",
      "2025-03-04T10:61:00Z": "time or an offset",
      "2025-03-04T10:30:00+25": "time or an offset",
      "March 4, 2025": "ISO date",
      2025: "ISO date",
      "": "ISO date",
    };
    for (const [text, cause] of Object.entries(causes))
      expect(refusal(() => new Moment(text)).message).toContain(cause);
  });

  it("is never invalid, even without rules", () => {
    for (const input of [Number.NaN, 9e15, new Date(Number.NaN)]) refusal(() => new Moment(input));
    const moment = new Moment(5);
    refusal(() => moment.setMonth(Number.NaN));
    expect(+moment).toBe(5);
  });

  it("refuses a year, month and day, but takes declared extras", () => {
    refusal(() => new Moment(2025, 2, 4));
    expect(+new (NewType(Date, { validate: (date, limit) => date < limit }))(5, 9)).toBe(5);
  });

  it("returns the normalised time from a setter", () => {
    expect(
      NewType(Date, { normalize: (date) => new Date(date.setUTCMilliseconds(0)) })
        .parse(0)
        .setTime(1500),
    ).toBe(1000);
  });
});
