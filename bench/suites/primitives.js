// Making, deriving and refusing String and Number values.
import { type } from "arktype";
import { Schema } from "effect";
import * as newtyped from "newtyped";
import { ensure, matches, TinyType } from "tiny-types";
import * as v from "valibot";
import * as z from "zod";
import { addresses, compare, EMAIL, each, hasShapes, warmOtherTypes } from "../harness.js";

const { NewType, plain } = newtyped;

const MESSAGE = "must look like user@host";
class Email extends NewType(String, { name: "Email", validate: (text) => EMAIL.test(text) || MESSAGE }) {}
class Amount extends NewType(Number, { name: "Amount", validate: (n) => n >= 0 }) {}

const plainEmail = hasShapes && plain(Email);

function check(text) {
  if (typeof text !== "string" || !EMAIL.test(text)) throw new Error(MESSAGE);
  return text;
}

class HandEmail {
  constructor(text) {
    this.value = check(text);
  }
  replace(pattern, replacement) {
    return new HandEmail(this.value.replace(pattern, replacement));
  }
  includes(text) {
    return this.value.includes(text);
  }
}

class HandAmount {
  constructor(n) {
    if (!Number.isFinite(n) || n < 0) throw new Error("must not be negative");
    this.value = n;
  }
  add(n) {
    return new HandAmount(this.value + n);
  }
}

const isEmail = matches(EMAIL);
class TinyEmail extends TinyType {
  constructor(text) {
    super();
    this.value = ensure("Email", text, isEmail);
  }
}

const zod = z.string().regex(EMAIL);
const valibot = v.pipe(v.string(), v.regex(EMAIL));
const ark = type(EMAIL);
const effect = Schema.String.check(Schema.isPattern(EMAIL));
const decodeEffect = Schema.decodeUnknownSync(effect);
const tryEffect = Schema.decodeUnknownResult(effect);

function attempt(make, text) {
  try {
    return make(text);
  } catch (error) {
    return error;
  }
}

warmOtherTypes();
const good = addresses(1024);
const bad = JSON.parse(JSON.stringify(good.map((text) => text.replace("@", "."))));
const emails = good.map((text) => new Email(text));
const handEmails = good.map((text) => new HandEmail(text));
const numbers = good.map((_, i) => i * 1.25);

await compare("Make an Email", 1024, {
  "bare check": each(good, (text) => check(text)),
  newtyped: each(good, (text) => new Email(text)),
  "newtyped parse": each(good, (text) => Email.parse(text)),
  ...(hasShapes && { "newtyped plain": each(good, (text) => plainEmail.parse(text)) }),
  "bare new String": each(good, (text) => new String(check(text))),
  "hand-written class": each(good, (text) => new HandEmail(text)),
  Zod: each(good, (text) => zod.parse(text)),
  Valibot: each(good, (text) => v.parse(valibot, text)),
  ArkType: each(good, (text) => ark.assert(text)),
  Effect: each(good, (text) => decodeEffect(text)),
  "tiny-types": each(good, (text) => new TinyEmail(text)),
});

await compare("replace, checked again", 1024, {
  "bare check": each(good, (text) => check(text.replace("@", ".x@"))),
  newtyped: each(emails, (email) => email.replace("@", ".x@")),
  "hand-written class": each(handEmails, (email) => email.replace("@", ".x@")),
  Zod: each(good, (text) => zod.parse(text.replace("@", ".x@"))),
  Valibot: each(good, (text) => v.parse(valibot, text.replace("@", ".x@"))),
  ArkType: each(good, (text) => ark.assert(text.replace("@", ".x@"))),
  Effect: each(good, (text) => decodeEffect(text.replace("@", ".x@"))),
  "tiny-types": each(
    good.map((text) => new TinyEmail(text)),
    (email) => new TinyEmail(email.value.replace("@", ".x@")),
  ),
});

await compare("safeParse of a bad value", 1024, {
  "bare check": each(bad, (text) => typeof text === "string" && EMAIL.test(text)),
  newtyped: each(bad, (text) => Email.safeParse(text)),
  ...(hasShapes && { "newtyped plain": each(bad, (text) => plainEmail.safeParse(text)) }),
  "hand-written class": each(bad, (text) => attempt((given) => new HandEmail(given), text)),
  Zod: each(bad, (text) => zod.safeParse(text)),
  Valibot: each(bad, (text) => v.safeParse(valibot, text)),
  ArkType: each(bad, (text) => ark(text)),
  Effect: each(bad, (text) => tryEffect(text)),
  "tiny-types": each(bad, (text) => attempt((given) => new TinyEmail(given), text)),
});

await compare("includes on an Email", 1024, {
  "hand-written class": each(handEmails, (email) => email.includes("example.c")),
  newtyped: each(emails, (email) => email.includes("example.c")),
  primitive: each(good, (text) => text.includes("example.c")),
});

await compare("add on a number", 1024, {
  "hand-written class": each(
    numbers.map((n) => new HandAmount(n)),
    (amount) => amount.add(2.5),
  ),
  newtyped: each(
    numbers.map((n) => new Amount(n)),
    (amount) => amount.add(2.5),
  ),
  primitive: each(numbers, (n) => n + 2.5),
});
