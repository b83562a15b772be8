// Currencies that cannot be mixed.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Cents extends NewType(BigInt, { name: "Cents", validate: (n) => n >= 0n || "must not be negative" }) {}
class Usd extends NewType(Cents, { name: "Usd" }) {}
class Eur extends NewType(Cents, { name: "Eur" }) {}

const price = new Usd(250n);
show(() => price.mul(3n).add(new Usd(99n))); // => Usd(849n)
show(() => price.sub(251n)); // => ValidationError: Usd.sub(): must not be negative
// @ts-expect-error The compiler refuses this one before it can run.
show(() => price.add(new Eur(1n))); // => TypeError: Usd.add() takes a bigint or a related newtype of one, not Eur
