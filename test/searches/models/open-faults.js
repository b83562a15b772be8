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

/** The counters whose growth is an open fault for `top`, which is the `node` in shapes. */
export function countersWithOpenFaults(top, node) {
  const cycle = [node, ...typesOnCycle(node.slots.partA)];
  const unions = cycle.filter(({ shape, parts }) => shape === "oneOf" && parts[0].slots?.isX);
  const isPlain = (type) => type.shape === "plain" || (!!type.shape && isPlain(type.parts[0]));
  const isSealed = node.storage === "model" && !isPlain(top);
  const hasUnlikeMembers = ({ parts: [x, y] }) =>
    hasShape(cycle, "plain", "fromText") || (!isSealed && ownerOf(x) !== ownerOf(y));

  // A union without a tag converts all that is below it once more for a member that reads it in another way.
  if (unions.some(hasUnlikeMembers)) return ["rule calls", "reads", "inspections"];
  // Each `plain` copies all that is below it, and `normalize` then compares that copy with the input.
  if (hasShape(cycle, "plain"))
    return [...(cycle.some(({ options }) => options?.normalize) ? ["reads"] : []), "inspections"];
  // Outside a model, a union walks a reused part to fit it to its new owners. `fromText` tries any union's members so.
  const refitsParts = (unions.length && !isSealed) || (hasShape(cycle, "fromText") && hasShape(cycle, "oneOf"));
  // Each set hashes all that is below it.
  return refitsParts || cycle.some(({ base }) => base === "set") ? ["inspections"] : [];
}
