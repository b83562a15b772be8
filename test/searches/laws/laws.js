// The laws that hold after any step.
//
// 1. An instance's value is one that its `normalize` leaves unchanged, and `normalize` is given no JSON forms.
// 2. An instance's JSON parses to an equal value.
// 3. `transaction` and `update` keep the class of each part, and no part gets past its rule.
// 4. An instance that a change to a shared part has made invalid is neither written nor accepted.
import { Mismatch } from "../mismatch.js";
import { placesIn, showPath } from "./places.js";
import { isNormal, isValid } from "./rules.js";
import { classNameOf, partsOf, show, weight } from "./values.js";

export function attempt(action) {
  try {
    return { result: action() };
  } catch (error) {
    return { error };
  }
}

/** JSON does not say which currency an amount had, and `parse` takes the first. */
const showAsParsed = (value) => show(value, (part) => classNameOf(part).replace("Eur", "Usd"));

/** Whether a set has members that its JSON cannot tell apart. */
function hasTwins({ type, value }) {
  return type.base === "set" && new Set(partsOf(value).map(showAsParsed)).size < value.size;
}

/** Whether a sorted list has unlike items of one weight. `normalize` may have ordered them by their JSON forms. */
function hasTies({ type, value }) {
  const count = (read) => new Set(partsOf(value).map(read)).size;
  return type.normalizer === "sorted" && count(weight) < count((part) => showAsParsed(part));
}

export class Laws {
  constructor(numbers, { ValidationError }) {
    this.numbers = numbers;
    this.ValidationError = ValidationError;
  }

  /** Throws unless `holds`, if the law is among those to check. */
  check(law, holds, complaint, cause) {
    if (!holds && this.numbers.includes(law)) throw new Mismatch(`law ${law}: ${complaint()}`, { cause });
  }

  #checkEach(law, root, places, test, complaint) {
    const place = places.find((one) => !test(one));
    this.check(law, !place, () => `${root.name}${showPath(place)} ${complaint}: ${show(place.value)}`);
  }

  /** What holds without the instance's being written. `isSharer` tells the holders that may have missed a change. */
  checkStored(root, isSharer) {
    const asked = root.places.filter(({ value }) => !isSharer(value));
    this.#checkEach(3, root, root.places, ({ type, value }) => type.fits(value), "is not what its rule gives");
    this.#checkEach(1, root, asked, isNormal, "is not normalised");
    this.#checkEach(4, root, asked, isValid, "shares nothing, but breaks its rule");
  }

  /** Writes the instance and offers it to `safeParse`, in either order. Both may normalise the sharers in it. */
  checkUses(root, writesFirst) {
    const { type, value, name } = root;
    const uses = [() => this.#checkUse(root, "accepted", () => type.rule.parse(value))];
    uses[writesFirst ? "unshift" : "push"](() => {
      const json = this.#checkUse(root, "written", () => JSON.stringify(value));
      if (json) this.#checkRoundTrip(root, json);
      return json;
    });
    const [first, second] = uses.map((use) => !!use());
    this.check(4, first === second, () => `${name} is only one of written and accepted: ${show(value)}`);
    return first;
  }

  #checkUse(root, verb, use) {
    const before = placesIn(root.type, root.value);
    const wasSound = before.every((place) => isValid(place) && isNormal(place) && !hasTwins(place));
    const { result, error } = attempt(use);
    if (error) {
      const isRight = !wasSound && error instanceof this.ValidationError;
      this.check(verb === "written" ? 2 : 4, isRight, () => `${root.name} is not ${verb}: ${error}`, error);
    } else if (!wasSound) {
      const after = placesIn(root.type, root.value);
      this.#checkEach(4, root, after, isValid, `is ${verb}, but breaks its rule`);
      this.#checkEach(1, root, after, isNormal, `is ${verb}, but is not normalised`);
    }
    return result;
  }

  #checkRoundTrip({ type, value, name }, json) {
    if (placesIn(type, value).some((place) => hasTwins(place) || !isValid(place))) return;
    const { result, error } = attempt(() => type.rule.parse(JSON.parse(json)));
    this.check(2, !error, () => `the JSON of ${name} is refused: ${json}: ${error}`, error);
    if (error || placesIn(type, value).some(hasTies)) return;
    const expected = showAsParsed(value);
    const isEqual = show(result) === expected && (show(value) !== expected || value.equals(result));
    this.check(2, isEqual, () => `${name} is ${show(value)}, but its JSON parses to ${show(result)}`);
  }
}
