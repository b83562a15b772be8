// A whole program, which is compiled or bundled together with the package.
import { NewType } from "newtyped";

class Email extends NewType(String, { name: "Email", validate: (text) => text.includes("@") || "needs an @" }) {}

class Reader extends NewType(Object, { name: "Reader", fields: { email: Email } }) {
  visits = 0;
}

const reader = new Reader({ email: "ada@example.com" });
reader.visits++;
const loud: Email = reader.email.toUpperCase();

// @ts-expect-error Plain text is no Email, which shows that the types were found.
const _unchecked: Email = "ada@example.com";

console.log(
  JSON.stringify([reader, reader.visits, loud instanceof Email, Email.safeParse("ada").issues?.[0]?.message]),
);
