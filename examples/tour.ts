import { list, NewType, record, update, ValidationError } from "newtyped";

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

class Share extends record({ email: Email, percent: Percent }, { name: "Share" }) {}

class Shares extends list(Share, {
  name: "Shares",
  validate: (shares) =>
    shares.reduce((sum, share) => sum + share.percent.value, 0) <= 100 || "must add up to 100 at most",
}) {}

class Recipients extends NewType(Array, { name: "Recipients", items: Email, deep: true }) {}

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

console.log("\nA model cannot change: update makes a new one, and checks it");
const mine = new Share({ email, percent: 60 });
const shares = new Shares([mine]);
show("update(mine, { percent: 70 })", () => update(mine, { percent: 70 }));
show("update(shares, (all) => all.push(…))", () =>
  update(shares, (all) => all.push({ email: "bob@example.com", percent: 50 })),
);

console.log("\nAn aggregate changes in place, and a refused change leaves nothing behind");
const to = new Recipients([email]);
show('to.push("bob@example.com", "bob")', () => to.push("bob@example.com", "bob"));
show("to", () => to);
