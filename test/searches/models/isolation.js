// The law of isolation: whatever route a part takes into a model, nothing that the caller still holds can change it.
import { attempt } from "../laws/laws.js";
import { BASES, partOptions } from "./containers.js";
import { defineModelLeaves } from "./leaves.js";
import { ROUTES } from "./routes.js";
import { Scenario } from "./scenario.js";
import { tamperWith } from "./tamper.js";
import { keptIn } from "./traits.js";
import { Inputs, TypeMaker } from "./types.js";
import { objectsIn, show } from "./values.js";

const MOST_MODELS = 4;

/** Makes input in each of the forms that a caller may hold, and keeps all of it in `held`. */
class Caller extends Inputs {
  held = [];
  /** The data that it has made itself, and not got from the library. */
  made = new Set();
  #classes = new Map();

  constructor(library) {
    super();
    this.library = library;
  }

  hold(value) {
    this.held.push(value);
    return value;
  }

  /** A class that is defined once for each container type and name. */
  classFor(type, name, options) {
    const fullName = `${type.name}${name}`;
    if (!this.#classes.has(fullName))
      this.#classes.set(fullName, this.library.NewType(BASES[type.base], { name: fullName, ...options() }));
    return this.#classes.get(fullName);
  }

  /** A type with the same rules for its parts, whose instances can change. */
  twinOf(type) {
    return this.classFor(type, "Twin", () => partOptions(type, this.library));
  }

  of(type) {
    const data = this.hold(super.of(type));
    if (!type.shape) this.made.add(data);
    if (type.shape || this.oneIn(2)) return data;
    const { plain, optional } = this.library;
    const forms = [
      () => optional(type.rule).parse(data),
      () => plain(type.rule).parse(data),
      () => Object.freeze(data),
    ];
    if (type.base) {
      forms.push(
        () => this.twinOf(type).parse(data),
        () =>
          this.classFor(type, "FrozenTwin", () => ({ ...partOptions(type, this.library), frozen: true })).parse(data),
        // An instance is never upgraded, so an earlier form's key would be kept, and the result could not be written.
        () => !type.options.earlier && this.classFor(type, "WithoutRules", () => ({})).parse(data),
      );
    }
    // The data may be unlucky, and a typed array cannot be frozen.
    return this.hold(attempt(this.pick(forms)).result || data);
  }
}

class IsolationScenario extends Scenario {
  /** The latest models, each with its `type`, and its `text` from when it was made. */
  models = [];
  count = 0;

  constructor(library, leaves, routes, seed, tally) {
    super(library, tally);
    this.routes = routes;
    this.caller = new Caller(library);
    this.maker = new TypeMaker(library, seed);
    this.begin(this.maker.fill(leaves), this.caller);
    this.modelTypes = this.types.filter(({ storage }) => storage === "model");
  }

  take(step) {
    const { caller, library, modelTypes } = this;
    if (step.type && !modelTypes.includes(step.type)) return modelTypes.length > 0;
    const old = step.type || caller.oneIn(4) ? undefined : caller.pick(this.models.filter((one) => !one.isOfOtherType));
    const type = step.type ?? old?.type ?? caller.pick(modelTypes);
    const fits = ({ bases = [type.base], isChange = false }) => bases.includes(type.base) && isChange === !!old;
    const [route, { run, isOfOtherType }] = caller.pick(this.routes.filter(([, one]) => fits(one)));

    caller.held = [];
    const name = `m${this.count++}`;
    this.lines.push(`${name} = ${route}, on ${old?.name ?? type.name}`);
    const { result: value } = this.attempt(() => run({ ...library, caller, type, model: old?.value }));
    this.lines.push(`  // given ${caller.held.length ? show(caller.held.at(-1)) : "nothing"}`);
    this.tally.count(route, !value);
    if (value)
      this.models = [
        ...this.models.slice(1 - MOST_MODELS),
        { name, type, value, text: this.textOf(value), isOfOtherType },
      ];

    // Seldom, as a type is of little use once its fallbacks are spoilt.
    if (caller.oneIn(12)) caller.held.push(...this.maker.fallbacks);
    this.checkTampering("what the caller gave", caller.held);
    if (value) this.checkTampering("the model, and a copy of it", [value, this.copyOf(type, value)]);
    return true;
  }

  /** Only the JSON shows the keys that a record has kept. */
  textOf(value) {
    return `${show(value)} with the kept keys ${keptIn(this.library.jsonOf(value))}`;
  }

  /** One of the things that the library hands out for a model. */
  copyOf(type, value) {
    const { unwrap, jsonOf, plain } = this.library;
    const readers = [unwrap, jsonOf, () => value.toJSON(), plain(type.rule).parse, this.caller.twinOf(type).parse];
    return attempt(() => this.caller.pick(readers)(value)).result;
  }

  checkTampering(what, values) {
    for (const object of objectsIn(values)) tamperWith(object, this.caller.made.has(object));
    for (const { name, value, text } of this.models)
      this.check(
        this.textOf(value) === text,
        () => `changing ${what} turns ${name} from ${text} into ${this.textOf(value)}`,
      );
  }
}

export function isolationScenarios(library) {
  const leaves = defineModelLeaves(library);
  const routes = Object.entries(ROUTES).filter(([, { needs = "NewType" }]) => library[needs]);
  return { start: (seed, tally) => new IsolationScenario(library, leaves, routes, seed, tally) };
}
