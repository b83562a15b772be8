import { NewType, ValidationError } from "newtyped";

class Email extends NewType(String, {
  name: "Email",
  normalize: (text) => text.trim(),
  validate: (text) => /^[^@\s]+@[^@\s]+$/.test(text) || "must look like user@host",
}) {
  get domain(): string | undefined {
    return this.value.split("@")[1];
  }
}

class Percent extends NewType(Number, {
  name: "Percent",
  validate: (n) => (n >= 0 && n <= 100) || "must be from 0 to 100",
}) {}

class Recipients extends NewType(Array, { name: "Recipients", items: Email }) {}

class Share extends NewType(Object, { name: "Share", fields: { owner: Email, percent: Percent } }) {}

class Shares extends NewType(Array, {
  name: "Shares",
  items: Share,
  validate: (shares) =>
    shares.reduce((sum, share) => sum + share.percent.value, 0) <= 100 || "must add up to 100 at most",
}) {}

function show(code: string, run: () => unknown): void {
  try {
    console.log(`  ${code.padEnd(36)}`, run());
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    console.log(`  ${code.padEnd(36)}`, `refused: ${error.message}`);
  }
}

const given = process.argv.slice(2);
const texts = given.length > 0 ? given : [" ada@example.com "];

console.log("Making values (try: npm start -- you@example.com nonsense)");
for (const text of texts) show(`new Email(${JSON.stringify(text)})`, () => new Email(text));

const email = new Email(texts.find((text) => Email.safeParse(text).success) ?? "ada@example.com");
console.log("\nMethods keep the type, and check again");
show('email.replace(/^[^@]+/, "grace")', () => email.replace(/^[^@]+/, "grace"));
show("email.toUpperCase().domain", () => email.toUpperCase().domain);
show('email.replace("@", "")', () => email.replace("@", ""));

console.log("\nSo does arithmetic");
show("new Percent(40).add(35)", () => new Percent(40).add(35));
show("new Percent(40).mul(3)", () => new Percent(40).mul(3));

console.log("\nA refused change leaves nothing behind");
const list = new Recipients([email]);
show('list.push("bob@example.com", "bob")', () => list.push("bob@example.com", "bob"));
show("list", () => list);

console.log("\nA rule also holds when something inside changes");
const mine = new Share({ owner: email, percent: 60 });
const shares = new Shares([mine, { owner: "bob@example.com", percent: 40 }]);
show("mine.percent = new Percent(70)", () => (mine.percent = new Percent(70)));
show("shares[0].percent", () => shares[0]?.percent);
