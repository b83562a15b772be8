// The fixtures of model-support.js, with containers and dates that can change.
import { NewType, oneOf } from "newtyped";
import { Email } from "../support/fixtures.js";
import { Last4, keepers as modelKeepers } from "./model-support.js";

export { Eur, faults, holdsInstance, Last4, Port, Serial, throughJson, Usd } from "./model-support.js";

export class When extends NewType(Date, { name: "When" }) {}
export class Emails extends NewType(Array, { name: "Emails", items: Email }) {}
export class Card extends NewType(Object, { name: "Card", fields: { kind: "card", last4: Last4 } }) {}
export class Bank extends NewType(Object, { name: "Bank", fields: { kind: "bank", iban: String } }) {}

export const record = (fields, options) => NewType(Object, { fields, ...options });
export const list = (items, options) => NewType(Array, { items, ...options });

export const keepers = { ...modelKeepers, oneOf: (rule) => oneOf(Bank, rule) };
