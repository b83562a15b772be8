// The values of JSON Schema's `format` for which text can be generated.
import * as fc from "fast-check";
import { dateTimes } from "./dates.js";
import { matching } from "./patterns.js";
import { anyOf, type Source } from "./recipe.js";

export function urls(): fc.Arbitrary<string> {
  return fc.oneof(
    { withCrossShrink: true },
    fc.webUrl(),
    fc.webUrl({ withQueryParameters: true, withFragments: true }),
  );
}

/** `emailAddress` uses all that the RFC allows, and many rules take only letters and digits. */
function emails(): Source<string> {
  return anyOf([matching("^[a-z0-9]+@[a-z]+\\.[a-z]{2,6}$"), fc.emailAddress()]);
}

interface Format {
  generate(): Source<string>;
  /** Tells whether a text that has been resized, or was made for a pattern, has the format. It may be too strict. */
  readonly form: RegExp;
}

const LABEL = "[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?";
const DOMAIN = `(?:${LABEL}\\.)+[a-z]{2,63}`;
const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const URL_TEXT = "(?:[\\w.~!$&'()*+,;=:@/?-]|%[\\da-f]{2})*";
const BYTE = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const GROUP = "[\\da-f]{1,4}";
const DAY = "\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
const LEAP_DAY = "(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29";
const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d";
const TIME = `${CLOCK}:[0-5]\\d(?:\\.\\d+)?(?:Z|[+-]${CLOCK})`;

function format(generate: () => Source<string>, pattern: string): Format {
  return { generate, form: new RegExp(`^(?:${pattern})$`, "i") };
}

const URI = format(
  urls,
  `[a-z][a-z\\d+.-]*:(?://${DOMAIN}(?::\\d{1,4})?(?=[/?#]|$)|(?!/|$))${URL_TEXT}(?:#${URL_TEXT})?`,
);
const BASE64 = format(fc.base64String, "(?:[a-z\\d+/]{4})*(?:[a-z\\d+/]{2}==|[a-z\\d+/]{3}=)?");

export const FORMATS: ReadonlyMap<string, Format> = new Map([
  ["email", format(emails, `(?=[^@]{1,64}@)(?=.{1,254}$)${ATOM}(?:\\.${ATOM})*@${DOMAIN}`)],
  ["uri", URI],
  ["uri-reference", URI],
  ["url", URI],
  ["hostname", format(fc.domain, `(?=.{1,253}$)(?:${DOMAIN}|${LABEL})`)],
  ["uuid", format(fc.uuid, "[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}")],
  ["ulid", format(fc.ulid, "[0-7][\\da-hjkmnp-tv-z]{25}")],
  ["ipv4", format(fc.ipV4, `${BYTE}(?:\\.${BYTE}){3}`)],
  [
    "ipv6",
    format(fc.ipV6, `(?:${GROUP}:){7}${GROUP}|(?:${GROUP}(?::${GROUP}){0,2})?::(?:${GROUP}(?::${GROUP}){0,3})?`),
  ],
  ["byte", BASE64],
  ["base64", BASE64],
  ["date-time", format(dateTimes, `(?:${DAY}|${LEAP_DAY})T${TIME}`)],
  ["date", format(() => dateTimes()?.map((text) => text.slice(0, 10)), `${DAY}|${LEAP_DAY}`)],
  ["time", format(() => dateTimes()?.map((text) => text.slice(11)), TIME)],
]);
