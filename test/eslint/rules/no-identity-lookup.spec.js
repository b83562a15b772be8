import { testRule } from "../support/test-rule.js";

const array = (code, useValue) => [code, "array", useValue && { suggest: { useValue } }];
const keyed = (code, useValue) => [code, "keyed", useValue && { suggest: { useValue } }];
const rule = (body) => `NewType(Array, { items: Email, validate: (all) => ${body} });`;

testRule("no-identity-lookup", {
  valid: [
    "use(emails.includes(email), emails.indexOf('a'), emails.lastIndexOf(other), emails.slice(1).includes(email));",
    "use(members.has(email), members.add(email), stock.get(email), stock.set(email, 1), new Members(list));",
    "use([size].includes(size), new Set([size]).has(size), new Map([[level, 1]]).get(level));",
    "use([branded].includes(email.value), new Set([email.value]), new Map([[text, email]]).set(text, other));",
    "use([field].includes(field), new Set([user]), email.includes(other), new WeakSet([email]).has(email));",
    "use([maybe].includes(undefined), [nullable].indexOf(null));",
    "declare const limits: (Quantity | 'none')[]; limits.includes('none');",
    "use(new Members(new Set(list)), Stock.parse(new Map([[email, 1]])), members.union(new Set([email])));",
    "const all: readonly Email[] = new Emails([]); all.includes(email);",
    "const all: ReadonlySet<Email> = new Members([]); all.has(email);",
    "function has<T extends Emails>(all: T) { return all.includes(email); }",
    "class Team extends Emails { knows() { return super.includes(email) || this.includes(other); } }",
    "declare const cache: { has(key: Email): boolean; includes(key: Email): boolean }; cache.has(email); cache.includes(email);",
    "class ByValue extends Map<Email, number> { override has(key: Email) { return key.value === ''; } } new ByValue().has(email);",
    "Map.groupBy(list, (item) => item.value);",
    rule("new Set(all).size === all.length"),
    rule("all.every((one, at) => all.indexOf(one) === at)"),
    rule("{ const seen = new Set<Email>(); return all.every((one) => !seen.has(one) && !!seen.add(one)); }"),
    "NewType(Array, { items: User, validate: (all) => new Set(all.map((one) => one.email)).size === all.length });",
  ],
  invalid: [
    array("list.includes(email);", "list.map((item) => item.value).includes(email.value);"),
    array("list.indexOf(work, 1);", "list.map((item) => item.value).indexOf(work.value, 1);"),
    array("counts.lastIndexOf(quantity);", "counts.map((item) => item.value).lastIndexOf(quantity.value);"),
    array("list.includes('a');", "list.map<string>((item) => item.value).includes('a');"),
    array("[size].includes('s');", "[size].map<string>((item) => item.value).includes('s');"),
    array("[text].includes(email);", "[text].includes(email.value);"),
    array("[maybe].includes(email);", "[maybe].map((item) => item?.value).includes(email.value);"),
    array("[...emails].includes(email);", "[...emails].map((item) => item.value).includes(email.value);"),
    array(
      "([email, other] as const).includes(email);",
      "([email, other] as const).map((item) => item.value).includes(email.value);",
    ),
    array(
      "(all?: readonly Email[]) => all?.includes(email);",
      "(all?: readonly Email[]) => all?.map((item) => item.value).includes(email.value);",
    ),
    array(
      "function has<T extends Email>(all: T[], one: T) { return all.includes(one); }",
      "function has<T extends Email>(all: T[], one: T) { return all.map((item) => item.value).includes(one.value); }",
    ),
    array("list['includes'](email);"),
    array("[mixed].includes(email);"),
    array("[anything].includes(email);"),
    array("[quantity].includes(price);"),
    array(rule("all.includes(email)"), rule("all.map((item) => item.value).includes(email.value)")),

    keyed("new Set(list).size;", "new Set(list.map((item) => item.value)).size;"),
    keyed("new Set(emails).size;", "new Set(emails.map((item) => item.value)).size;"),
    keyed("new Set(list);"),
    keyed("new Set(list).has(email);"),
    keyed("new Map([[id, text]]);"),
    keyed("const seen = new Set<Email | undefined>(); seen.add(email); seen.has(other);"),
    keyed("const totals: Map<Email, number> = new Map(); totals.get(email);"),
    keyed("class Shop { #totals = new Map<Email, number>(); total() { return this.#totals.get(email); } }"),
    keyed("const totals = new Map(); totals.set(email, 1);"),
    keyed("(seen: ReadonlySet<Email>) => seen.has(email);"),
    keyed("(seen: Set<Email>) => seen.delete(email);"),
    keyed("(totals?: ReadonlyMap<Quantity, string>) => totals?.get(quantity);"),
    keyed("new Set([text]).has(email);"),
    keyed("class Totals extends Map<Email, number> {} new Totals();"),
    keyed("Map.groupBy([user], (one) => one.email);"),
    keyed(rule("new Set(all).has(email)")),
    keyed(rule("[...new Set(all.map((one) => one.toLowerCase()))].length > 1")),
  ],
});
