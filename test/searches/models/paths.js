// Random paths into a model.
import { KEYS } from "./containers.js";

/** The record, list, tuple or dictionary among the `type` and its shapes' inner types of which `value` is an instance. */
export function steppableTypeOf(type, value) {
  if (type.shape) return type.parts.map((inner) => steppableTypeOf(inner, value)).find(Boolean);
  return /record|list|tuple|dictionary/.test(type.base) && value instanceof type.rule ? type : undefined;
}

function keysOf({ base, slots }, model) {
  if (Array.isArray(model)) return [...model.keys()];
  return base === "record" ? Object.keys(slots) : [...Object.keys(model), ...Object.keys(model), ...KEYS.slice(-4)];
}

/**
 * Each step has the `model` that it goes into, its `type`, the `key`, and the type of the `slot`. The last may lead to a
 * field or a key that is missing. An empty list has no path.
 */
export function randomPath(random, type, model) {
  const key = random.pick(keysOf(type, model));
  if (key === undefined) return [];
  const step = { type, model, key, slot: type.item ?? type.slots[key] };
  const part = partAt(step);
  const inner = !random.oneIn(4) && steppableTypeOf(step.slot, part);
  return inner ? [step, ...randomPath(random, inner, part)] : [step];
}

export const partAt = ({ model, key }) => (Object.hasOwn(model, key) ? model[key] : undefined);
