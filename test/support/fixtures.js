import { NewType, ValidationError } from "newtyped/models";

export class Email extends NewType(String, {
  name: "Email",
  normalize: (text) => text.trim(),
  validate: (text) => /^[^@\s]+@[^@\s]+$/.test(text) || "must look like user@host",
}) {
  get domain() {
    return this.value.split("@")[1];
  }
}

export class UserId extends NewType(String, { name: "UserId", validate: (text) => text.startsWith("u") }) {}

export class Positive extends NewType(Number, { name: "Positive", validate: (n) => n > 0 || "must be positive" }) {}

/** A Standard Schema from a function that returns `{ value }` or `{ issues }`. */
export function standard(validate) {
  return { "~standard": { version: 1, vendor: "test", validate } };
}

export const positive = standard((value) =>
  typeof value === "number" && value > 0 ? { value } : { issues: [{ message: "must be positive" }] },
);

/** What `action` throws. Fails if it throws nothing, or no instance of `kind`. */
export function thrown(action, kind = Error) {
  try {
    action();
  } catch (error) {
    if (error instanceof kind) return error;
    throw new Error(`expected a ${kind.name}, got ${error}`, { cause: error });
  }
  throw new Error(`expected a ${kind.name}, but nothing was thrown`);
}

/** The ValidationError that `action` throws. */
export function refusal(action) {
  return thrown(action, ValidationError);
}
