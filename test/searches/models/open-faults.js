// The recursive types for which the library's work is known to grow with the input's size times its depth. These are
// faults, and the search reports them unless it is told to allow them. It then still finds exponential work.

/** The types on the way from a node to the next one. */
function typesOnCycle(type) {
  if (type.isNode) return [type];
  const below = type.parts.flatMap(typesOnCycle);
  return below.length ? [type, ...below] : [];
}

const hasShape = (types, ...shapes) => types.some(({ shape }) => shapes.includes(shape));

/** What a container means for the parts inside it. A union can reuse only a part that was made under the same. */
function ownerOf({ storage, options: { validate, normalize, schema } }) {
  return /model|deep/.test(storage) ? storage : `${!!(validate ?? normalize ?? schema)}`;
}

/** The shapes around the node, the outermost first. */
const shapesOf = (top) => (top.shape ? [top, ...shapesOf(top.parts[0])] : []);

/** The counters whose growth is an open fault for `top`, which is the `node` in shapes. */
export function countersWithOpenFaults(top, node) {
  const [outside, cycle] = [shapesOf(top), [node, ...typesOnCycle(node.slots.partA)]];
  const untagged = cycle.filter(({ shape, parts }) => shape === "oneOf" && !parts[0].slots?.kind);
  // Both members are records, so the first converts what is below it before it refuses.
  const overlapping = untagged.filter(({ parts }) => parts[0].slots?.isX);
  const isSealed = node.storage === "model" && !hasShape(outside, "plain");
  const isWrapped = hasShape(cycle, "plain", "fromText", "fromForm");
  const hasUnlikeMembers = ({ parts: [x, y] }) => isWrapped || (!isSealed && ownerOf(x) !== ownerOf(y));
  const isAllModels = !isWrapped && isSealed && cycle.every(({ base, storage }) => !base || storage === "model");

  // A union without a tag converts all that is below it once more for a member that reads it in another way. So does
  // `fromText`, which tries the members beforehand, outside their owners.
  const isTriedAsText = untagged.length && hasShape([...outside, ...cycle], "fromText", "fromForm") && !isAllModels;
  if (overlapping.some(hasUnlikeMembers) || isTriedAsText) return ["rule calls", "reads", "inspections"];
  // An earlier form converts again what is below its record, unless that is all models which are stored as they are.
  const hasEarlierForm = cycle.some(({ options }) => options?.earlier);
  const around = [...cycle, ...typesOnCycle(node.slots.partB)];
  const isStoredAsItIs = ({ base, storage, shape, options }) =>
    base ? storage === "model" && !options.normalize && !options.schema : !/plain|from/.test(shape);
  if (hasEarlierForm && ![...outside, ...around].every(isStoredAsItIs)) return ["rule calls", "reads", "inspections"];
  // Each `fromNulls` looks for nulls in all that is below it. A `fromForm` may read or walk all of that again too.
  if (hasShape(cycle, "fromNulls", "fromForm")) return ["reads", "inspections"];
  // Each `plain` copies all that is below it, and a `normalize` then compares that copy with the input.
  const isNormalized = cycle.some(({ options }) => options?.normalize);
  if (hasShape(cycle, "plain")) return isNormalized ? ["reads", "inspections"] : ["inspections"];
  // Outside a model, a union walks a reused part to fit it to its new owners. And each set hashes all that is below it.
  return (overlapping.length && !isSealed) || cycle.some(({ base }) => base === "set") ? ["inspections"] : [];
}
