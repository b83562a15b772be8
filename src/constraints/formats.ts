// The values of `string`'s keyword `format`. No pattern here repeats a group, so each takes linear time and no stack.

/** RFC 5321's mailbox, without quotes or an address literal, and with a dot in the domain. */
const EMAIL = /^(?!\.|.*\.[.@])[\w!#$%&'*+/=?^`{|}~.-]+@(?!.*(?:\.-|-\.))[a-z\d][a-z\d-]*\.[a-z\d.-]*[a-z\d]$/i;
const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;
/** RFC 3986: a scheme, perhaps an authority, a path with its query, and perhaps a fragment. Captures an IP literal. */
const URI =
  /^[a-z][a-z\d+.-]*:(?:\/\/(?:[\w.~!$&'()*+,;=%:-]*@)?(?:\[([\w.~!$&'()*+,;=:-]+)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?(?=[/?#]|$)|(?!\/\/))[\w.~!$&'()*+,;=%:@/?-]*(?:#[\w.~!$&'()*+,;=%:@/?-]*)?$/i;
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const IPV4_AT_END = /:(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
/** RFC 3339. */
const DATE = /^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/;
const DATE_TIME = /^(.{10})T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;

/** An IPv6 address, or RFC 3986's form for a later version. */
function isIpLiteral(text: string): boolean {
  if (/^v[\da-f]+\../i.test(text)) return true;
  const halves = text.replace(IPV4_AT_END, ":0:0").split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  const hasRightCount = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return hasRightCount && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

function isUri(text: string): boolean {
  const [whole, literal] = URI.exec(text) ?? [];
  return !!whole && !BAD_ESCAPE.test(text) && (!literal || isIpLiteral(literal));
}

function isDay(text: string): boolean {
  const [whole, year = "", month = "", day = ""] = DATE.exec(text) ?? [];
  if (month !== "02") return !!whole && !(day === "31" && ["04", "06", "09", "11"].includes(month));
  const isLeapYear = +year % (year.endsWith("00") ? 400 : 4) === 0;
  return +day <= (isLeapYear ? 29 : 28);
}

function isDateTime(text: string): boolean {
  const [, day = "", hour = 0, minute = 0, second, sign, offsetHours = 0, offsetMinutes = 0] =
    DATE_TIME.exec(text) ?? [];
  const minutesInUtc = +hour * 60 + +minute + (sign === "-" ? 1 : -1) * (+offsetHours * 60 + +offsetMinutes);
  // A leap second is the last second of a day in UTC.
  return isDay(day) && (second !== "60" || (minutesInUtc + 1) % (24 * 60) === 0);
}

/** Each format's test, and the words for what it wants. */
export const FORMATS = {
  email: [(text) => EMAIL.test(text), "an email address"],
  uuid: [(text) => UUID.test(text), "a UUID"],
  uri: [isUri, "an absolute URI"],
  date: [isDay, "a date, as YYYY-MM-DD"],
  "date-time": [isDateTime, "a date and a time with an offset, as YYYY-MM-DDTHH:MM:SSZ"],
} satisfies Record<string, [test: (text: string) => boolean, wanted: string]>;
