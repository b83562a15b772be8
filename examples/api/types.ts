import { NewType } from "newtyped";
import * as z from "zod";

export class FirstName extends NewType(String, {
  name: "FirstName",
  schema: z.string().trim().min(1).max(40),
}) {}

export class Email extends NewType(String, {
  name: "Email",
  normalize: (text) => text.trim().toLowerCase(),
  schema: z
    .string()
    .max(254)
    .regex(/^[^@\s]+@[^@\s]+$/, "must look like user@host"),
}) {
  get domain(): string {
    return this.value.slice(this.indexOf("@") + 1);
  }
}

/** An amount of money in whole cents, within what a Postgres `integer` holds. */
export class Cents extends NewType(Number, {
  name: "Cents",
  schema: z.int32().min(0),
}) {}
