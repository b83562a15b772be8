import { NewType } from "newtyped";
import * as z from "zod";

// Zod states each constraint once, for the check and for the OpenAPI document.

/** One line of text. Postgres can store neither a NUL nor half of a surrogate pair. */
const ONE_LINE = /^[^\p{Cc}\p{Cs}]{1,200}$/u;

const text = z.string().trim().regex(ONE_LINE, "must be one line of 1 to 200 characters");

export class OrderId extends NewType(Number, { name: "OrderId", schema: z.int32().min(1) }) {}
export class Quantity extends NewType(Number, { name: "Quantity", schema: z.int().min(1).max(1000) }) {}
export class Cents extends NewType(Number, { name: "Cents", schema: z.int32().min(0) }) {}
export class Latitude extends NewType(Number, { name: "Latitude", schema: z.number().min(-90).max(90) }) {}
export class Longitude extends NewType(Number, { name: "Longitude", schema: z.number().min(-180).max(180) }) {}
export class Text extends NewType(String, { name: "Text", schema: text }) {}
export class Last4 extends NewType(String, {
  name: "Last4",
  schema: z.string().regex(/^\d{4}$/, "must be four digits"),
}) {}

export class Email extends NewType(Text, {
  name: "Email",
  normalize: (email) => email.toLowerCase(),
  schema: z.string().regex(/^[^@\s]+@[^@\s]+$/, "must look like user@host"),
}) {}

export class Sku extends NewType(String, {
  name: "Sku",
  normalize: (sku) => sku.toUpperCase(),
  schema: z.string().regex(/^[A-Z]{3}-\d{1,6}$/, "must look like TEA-1"),
}) {}

export class Iban extends NewType(String, {
  name: "Iban",
  normalize: (iban) => iban.replaceAll(" ", "").toUpperCase(),
  schema: z.string().regex(/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/, "must look like an IBAN"),
}) {}
