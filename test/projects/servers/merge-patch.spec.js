import assert from "node:assert/strict";
import { test } from "node:test";
import mergePatch from "json-merge-patch";
import { fieldsOf, jsonOf, optional, partial, record, update } from "newtyped";
import { Email } from "../shared/types.cjs";

const Alerts = record({ mail: optional(Boolean, false), text: optional(Boolean, false) });
class Profile extends record({ email: Email, note: optional(String), alerts: Alerts }, { name: "Profile" }) {}

const profile = new Profile({ email: "ada@example.com", note: "new", alerts: { mail: true } });
const before = jsonOf(profile);

const patch = (profile, body) => Profile.parse(mergePatch.apply(jsonOf(profile), body));

test("update replaces a nested record, and so resets what the body omits", () => {
  const body = record(partial(fieldsOf(Profile))).parse({ alerts: { text: true } });
  assert.deepEqual(jsonOf(update(profile, body).alerts), { mail: false, text: true });
});

test("a merge patch keeps what it omits, and null removes a field", () => {
  const patched = patch(profile, { alerts: { text: true }, note: null });
  assert.deepEqual(jsonOf(patched), { email: "ada@example.com", alerts: { mail: true, text: true } });
  assert.deepEqual(jsonOf(profile), before);
});

test("the result is checked", () => {
  assert.throws(() => patch(profile, { email: "ada" }), /email: needs an @/);
  assert.throws(() => patch(profile, { alerts: { post: true } }), /is not a known field/);
});
