// A posted form, with a number, an unticked box, an empty input and a repeated key.
import { fromText, list, NewType, oneOf, optional, record } from "newtyped";
import { show } from "../show.js";

class Seats extends NewType(Number, {
  name: "Seats",
  validate: (n) => (Number.isInteger(n) && n >= 1 && n <= 8) || "must be from 1 to 8",
}) {}
class Days extends list(oneOf("fri", "sat", "sun"), { name: "Days" }) {}

class Signup extends record(
  { seats: Seats, days: optional(Days, []), newsletter: optional(Boolean, false), remark: optional(String) },
  { name: "Signup" },
) {}

const signupForm = fromText(Signup);

const form = new FormData();
form.append("seats", " 2 ");
form.append("days", "fri");
form.append("days", "sun");
form.append("remark", "");
show(() => signupForm.parse(form)); // => Signup({ seats: Seats(2), days: Days([ 'fri', 'sun' ]), newsletter: false })

show(() => signupForm.parse(new URLSearchParams("seats=1&days=sat&newsletter=on"))); // => Signup({ seats: Seats(1), days: Days([ 'sat' ]), newsletter: true })
show(() => signupForm.parse(new URLSearchParams("seats=1,5"))); // => ValidationError: Signup.parse(): seats: has a comma, which could mark thousands or a fraction; write a point for a fraction
show(() => signupForm.parse(new URLSearchParams("seats=1&seats=2"))); // => ValidationError: Signup.parse(): seats: is given more than once
show(() => signupForm.parse(new URLSearchParams("seats="))); // => ValidationError: Signup.parse(): seats: is required
