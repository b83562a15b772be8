// The law of growth: the work of `parse` grows linearly with its input, whether that is deep or wide, and whether it is
// accepted or refused.
//
// Each scenario has one recursive record, the node. Its `partA` leads to one more node through random containers, unions
// and shapes, its `partB` is a collection of nodes, and its `partC` is a number.
import { assemble, otherEntries, outerName } from "./containers.js";
import { Meter } from "./meter.js";
import { countersWithOpenFaults } from "./open-faults.js";
import { Scenario } from "./scenario.js";
import { describeShape, holds } from "./shapes.js";
import { TRAITS } from "./traits.js";
import { Inputs, TypeMaker } from "./types.js";

/**
 * Each is a small input and a large one. `depth` counts the nodes above the last, and `width` those in its `partB`. The
 * first few levels cost less than the later ones, so the small input has more than a few.
 */
export const GROWTHS = {
  depth: [
    { depth: 8, width: 0 },
    { depth: 48, width: 0 },
  ],
  breadth: [
    { depth: 0, width: 10 },
    { depth: 0, width: 60 },
  ],
  "breadth at depth": [
    { depth: 8, width: 8 },
    { depth: 48, width: 48 },
  ],
};
/** Each says whether the number of a node is one that its rule refuses. The last node is at level 0. */
export const FAULTS = {
  accepted: () => false,
  "refused at the bottom": (level) => level === 0,
  "refused everywhere": () => true,
};
/** How many times the work for each node may grow from the small input to the large one. Quadratic work gives 6. */
const MOST_GROWTH = 1.5;
/** Only exponential work gets this far. */
const MOST_COUNTED = 20_000_000;
const STEPS_FOR_EACH_TYPE = 4;
/** A record with earlier forms cannot hold itself through one of these shapes. */
const REFUSED_WITH_EARLIER = ["fromForm", "fromObject"];

class RecursiveTypeMaker extends TypeMaker {
  traits = Object.keys(TRAITS).filter((name) => !TRAITS[name].readsDeep && !TRAITS[name].limitsItems);

  /** A fallback that held a node would hold itself. */
  makeFallback(type) {
    return holds(type, (part) => part.isNode) ? undefined : super.makeFallback(type);
  }

  makeNode(number) {
    const { setting } = this;
    if (this.oneIn(3)) this.shapes = this.shapes.filter((shape) => !REFUSED_WITH_EARLIER.includes(shape));
    else this.traits = this.traits.filter((trait) => trait !== "earlier");
    const self = { name: "lazy(node)", isNode: true, parts: [], rule: setting.library.lazy(() => node.rule) };
    let link = self;
    for (let count = this.below(3); count > 0; count--) {
      const inner = link;
      link = this.compound(() => [inner, number]);
    }
    const collection = this.container(this.pick(["list", "list", "dictionary", "set", "map"]), [self]);
    const parts = [link, collection].map((part) => describeShape("optional", part, setting));
    const node = this.container("record", [...parts, number]);
    return node;
  }
}

/** Makes the input for one step. Every level takes the same members of its unions, so that all cost the same. */
class NodeInputs {
  count = 0;

  constructor(node, meter, { isFaulty, hasOuterNames, hasOtherKeys, member }) {
    Object.assign(this, { node, meter, isFaulty, hasOuterNames, hasOtherKeys, member });
  }

  assemble(type, entries) {
    const named = entries.map(([key, part]) => [this.hasOuterNames ? outerName(type, key) : key, part]);
    return this.meter.watch(assemble(type, [...named, ...(this.hasOtherKeys ? otherEntries(type) : [])]));
  }

  /** Input for the type that has these `nodes` in it. Only a collection takes more than one. */
  around(type, nodes) {
    if (type.isNode) return nodes[0];
    if (type.shape) return this.around(type.parts.at(this.member), nodes);
    if (type.item)
      return this.assemble(
        type,
        nodes.map((node, at) => [`k${at}`, this.around(type.item, [node])]),
      );
    if (!type.slots) return type.input();
    return this.assemble(
      type,
      Object.entries(type.slots).map(([key, slot]) => [key, this.around(slot, nodes)]),
    );
  }

  /** Its number is its own, so that no two members of a set are equal. */
  nodeWith(level, entries) {
    this.count++;
    return this.assemble(this.node, [...entries, ["partC", this.isFaulty(level) ? -this.count : this.count]]);
  }

  make({ depth, width }) {
    const { partA, partB } = this.node.slots;
    const many = Array.from({ length: width }, () => this.nodeWith(0, []));
    let input = this.nodeWith(0, [["partB", this.around(partB, many)]]);
    for (let level = 1; level <= depth; level++) input = this.nodeWith(level, [["partA", this.around(partA, [input])]]);
    return input;
  }
}

class GrowthScenario extends Scenario {
  random = new Inputs();
  meter = new Meter();
  stepCount = 0;

  constructor(library, allowsOpenFaults, seed, tally) {
    super(library, tally);
    const countCall = () => this.meter.count("rule calls");
    const validate = (value) => {
      countCall();
      return value > 0;
    };
    const number = { name: "Positive", parts: [], rule: library.NewType(Number, { validate }), input: () => 1 };
    const maker = new RecursiveTypeMaker(library, seed, countCall);
    this.node = maker.makeNode(number);
    this.top = maker.wrap(this.node, true);
    this.openCounters = allowsOpenFaults ? countersWithOpenFaults(this.top, this.node) : [];
    this.begin(maker.containers, this.random);
  }

  take(step) {
    if (step.type) return true;
    const { random } = this;
    const [growth, fault] = [GROWTHS, FAULTS].map((table) => random.pick(Object.keys(table)));
    const style = { hasOuterNames: random.oneIn(2), member: random.pick([0, -1]), hasOtherKeys: random.oneIn(2) };
    const isFaulty = FAULTS[fault];
    this.lines = [`${this.top.name}.safeParse, in ${growth}, ${fault}, with ${JSON.stringify(style)}`];
    const [small, large] = GROWTHS[growth];
    // What a type prepares at its first use would count for the small input, and hide the growth.
    const [, before, after] = [small, small, large].map((size) => this.measure(size, { ...style, isFaulty }));
    this.tally.count(`${growth}, ${fault}`, fault !== "accepted", this.openCounters.includes("reads"));
    for (const [counter, count] of Object.entries(after.counts)) {
      if (this.openCounters.includes(counter)) continue;
      // Each step of an issue's path may take a look at which name the input used, twice under `compile`. That is linear
      // too, as there are at most 100 issues.
      const work = counter === "rule calls" ? count : count - 2 * after.pathSteps;
      const isLinear = work / after.nodes <= (MOST_GROWTH * before.counts[counter]) / before.nodes;
      const showCount = ({ counts, nodes }) => `${counts[counter]} for ${nodes} nodes`;
      this.check(isLinear, () => `the ${counter} grow from ${showCount(before)} to ${showCount(after)}`);
    }
    return ++this.stepCount < STEPS_FOR_EACH_TYPE;
  }

  measure(size, style) {
    const inputs = new NodeInputs(this.node, this.meter, style);
    const input = inputs.make(size);
    const { counts, result, error } = this.meter.measure(() => this.top.rule.safeParse(input), MOST_COUNTED);
    const [counter] = Object.entries(counts).find(([, count]) => count > MOST_COUNTED) ?? [];
    this.check(!counter, () => `there are more than ${MOST_COUNTED} ${counter} for ${inputs.count} nodes`);
    if (error) throw error;
    const isRight = result.success !== style.isFaulty(0);
    this.check(isRight, () => `the input of ${inputs.count} nodes gives ${result.issues?.[0].message ?? "no issue"}`);
    const pathSteps = result.issues?.flatMap(({ path = [] }) => path).length ?? 0;
    return { counts, nodes: inputs.count, pathSteps };
  }
}

export function growthScenarios(library, { allowsOpenFaults = false } = {}) {
  return { start: (seed, tally) => new GrowthScenario(library, allowsOpenFaults, seed, tally) };
}
