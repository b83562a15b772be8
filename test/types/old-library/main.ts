// Compiled with the standard libraries of 2015 and 2020, without the DOM's or Node's, and with our own files checked.
import { NewType, optional, plain } from "newtyped";
import { NewType as PrimitiveType } from "newtyped/primitives";

export class Email extends PrimitiveType(String, { name: "Email" }) {}
export class Emails extends NewType(Array, { name: "Emails", items: Email }) {}
export class Team extends NewType(Object, {
  name: "Team",
  fields: { lead: plain(Email), others: optional(Emails, []) },
}) {}
export const others: Emails = new Team({ lead: "a@b" }).others.slice(1);
