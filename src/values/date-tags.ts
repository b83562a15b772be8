// Checks the tags that may follow a date's offset, such as `[!Europe/Paris]`. RFC 9557 lets a reader ignore a tag unless
// it is critical, which the "!" says.

import { type Refusal, refuse } from "../kernel/refusal.js";

/** Milliseconds ahead of UTC, for text such as `Z`, `+02`, `-0230` or `+00:09:21`. */
export function readOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  return (text.includes("-") ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}

/** By a zone's name in lower case. Making one takes far longer than using it. */
const zoneFormats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** Undefined for a zone that the engine does not know. */
function offsetIn(zone: string, instant: number): number | undefined {
  if (/^[+-]\d\d:\d\d$/.test(zone)) return readOffset(zone);
  try {
    const format =
      zoneFormats.get(zone) ?? new Intl.DateTimeFormat("en", { timeZone: zone, timeZoneName: "longOffset" });
    zoneFormats.set(zone, format);
    const name = format.formatToParts(instant).find(({ type }) => type === "timeZoneName")?.value;
    return name === undefined ? undefined : readOffset(name.replace("\u2212", "-"));
  } catch {
    return undefined;
  }
}

/** The refusal, if any, for the `tags` of a date that is at `instant`, and was written with the offset `stated`. */
export function refuseCriticalTags(tags: string, instant: number, stated: string): Refusal | undefined {
  const all = tags.toLowerCase().slice(1, -1).split("][");
  const calendars = new Set(all.filter((tag) => /^!?u-ca=/.test(tag)).map((tag) => tag.replace("!", "")));
  for (const tag of new Set(all.filter((one) => one.startsWith("!")))) {
    // A calendar does not change the instant.
    if (tag.startsWith("!u-ca=")) {
      if (calendars.size > 1) return refuse("conflict", "has a critical tag for its calendar, and names another too");
      continue;
    }
    const offset = tag.includes("=") ? undefined : offsetIn(tag.slice(1), instant);
    if (offset === undefined) return refuse("format", "has a critical tag that is not supported", "date");
    // `Z` and `-00:00` say nothing of local time. An old offset that has seconds may have been rounded to minutes.
    if (!/^(z|-[0:]+)$/i.test(stated) && Math.abs(offset - readOffset(stated)) > 30_000)
      return refuse("conflict", "has an offset that its critical time zone does not have at that time");
  }
  return undefined;
}
