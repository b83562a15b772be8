// The routes by which parts get into a model. Each `run` gets the library's exports, the `caller`, which makes and holds
// input, and the `type`. One that `isChange` gets a `model` of that type too. `bases` and `needs`, an export's name, say
// where it applies. The result of one that `isOfOtherType` is not changed further.
import { KEYS, partOptions } from "./containers.js";
import { randomPath } from "./paths.js";
import { suitsFromObject } from "./shapes.js";

const KEYED = ["record", "dictionary"];
const STEPPABLE = [...KEYED, "list", "tuple"];

/** Input for one or two of a record's fields, or of a dictionary's keys. */
function someChanges({ caller, type: { slots, item } }) {
  const keys = [0, 1].map(() => caller.pick(slots ? Object.keys(slots) : KEYS));
  return caller.hold(Object.fromEntries(keys.map((key) => [key, caller.of(item ?? slots[key])])));
}

function patchOptions(kit) {
  const { type, partial, fieldsOf } = kit;
  return type.item ? partOptions(type, kit) : { fields: partial(fieldsOf(type.rule)) };
}

function patchClass(kit, name, options) {
  return kit.caller.classFor(kit.type, name, () => ({ ...patchOptions(kit), ...options }));
}

const maker = (run) => ({ run: (kit) => run(kit.type.rule, kit.caller.of(kit.type), kit) });

const updateWith = (makeChanges) => ({
  bases: KEYED,
  isChange: true,
  run: (kit) => kit.update(kit.model, kit.caller.hold(makeChanges(kit))),
});

const listMethod = (run) => ({
  bases: ["list"],
  isChange: true,
  run: (kit) => run(kit.model, kit.caller.of(kit.type.item), kit),
});

/** `run` gets a path into the model, and input for the slot at its end. */
const atPath = (run, needs) => ({
  bases: STEPPABLE,
  isChange: true,
  needs,
  run(kit) {
    const steps = randomPath(kit.caller, kit.type, kit.model);
    if (!steps.length) return undefined;
    const path = steps.map(({ key }) => key);
    return run(path, kit.caller.of(steps.at(-1).slot), kit);
  },
});

function assignInDraft(path, part, { update, model, caller }) {
  return update(model, (draft) => {
    path.slice(0, -1).reduce((inner, key) => inner[key], caller.hold(draft))[path.at(-1)] = part;
  });
}

/** A model whose type refines one that can change, made from an instance of that one. */
function refineTwin({ NewType, caller, type }) {
  const Twin = caller.twinOf(type);
  return NewType(Twin, { deep: true, frozen: true }).parse(caller.hold(Twin.parse(caller.of(type))));
}

export const ROUTES = {
  new: maker((Class, input) => new Class(input)),
  parse: maker((Class, input) => Class.parse(input)),
  "Standard Schema": maker((Class, input) => Class["~standard"].validate(input).value),
  compile: maker((Class, input, { compile }) => compile(Class).parse(input)),
  fromText: maker((Class, input, { fromText }) => fromText(Class).parse(input)),
  fromForm: maker((Class, input, { fromForm }) => fromForm(Class).parse(input)),
  fromNulls: maker((Class, input, { fromNulls }) => fromNulls(Class).parse(input)),
  fromObject: maker((Class, input, { fromObject, type }) =>
    suitsFromObject(type) ? fromObject(Class).parse(input) : undefined,
  ),
  "upgrade of an earlier form": maker(
    (part, input, { record }) =>
      record({ part }, { earlier: [[record({ version: 1 }), () => ({ part: input })]] }).parse({ version: 1 }).part,
  ),
  "field of a changeable record": maker(
    (part, input, { NewType, caller }) =>
      caller.hold(NewType(Object, { fields: { part } }).parse({ part: input })).part,
  ),
  "field of a deep record, beside a twin with the same input": maker((part, input, { NewType, caller, type }) => {
    const Both = NewType(Object, { fields: { twin: caller.twinOf(type), part }, deep: true });
    return caller.hold(Both.parse({ twin: input, part: input })).part;
  }),
  fallback: maker((Class, input, { optional }) => optional(Class, () => input).parse(undefined)),
  "refinement of a changeable type": { run: refineTwin, isOfOtherType: true },
  derive: { isChange: true, run: ({ derive, model, caller, type }) => derive(model, caller.of(type)) },
  "update, plain object": updateWith(someChanges),
  "update, changeable patch": updateWith((kit) => patchClass(kit, "Patch").parse(someChanges(kit))),
  "update, frozen patch": updateWith((kit) => patchClass(kit, "FrozenPatch", { frozen: true }).parse(someChanges(kit))),
  "update, deep patch": updateWith((kit) => patchClass(kit, "DeepPatch", { deep: true }).parse(someChanges(kit))),
  "update, partial of the type": {
    ...updateWith((kit) => kit.partial(kit.type.rule).parse(someChanges(kit))),
    bases: ["record"],
  },
  "update, plain of a patch": updateWith((kit) => kit.plain(patchClass(kit, "Patch")).parse(someChanges(kit))),
  "update, changeable record": updateWith(({ caller, type }) => caller.twinOf(type).parse(caller.of(type))),
  "update, object without rules": updateWith((kit) => new (kit.NewType(Object))(someChanges(kit))),
  "update, assignment in a draft": atPath(assignInDraft),
  "update, untouched draft": {
    isChange: true,
    run: ({ update, model, caller }) => update(model, (draft) => void caller.hold(draft)),
  },
  "updateAt, value": atPath((path, part, { updateAt, model }) => updateAt(model, path, part), "updateAt"),
  "updateAt, function": atPath((path, part, { updateAt, model }) => updateAt(model, path, () => part), "updateAt"),
  concat: listMethod((list, item, { caller }) => list.concat(caller.hold([item]))),
  "concat, changeable list": listMethod((list, item, { caller, type }) =>
    list.concat(caller.hold(caller.twinOf(type).parse([item]))),
  ),
  with: listMethod((list, item) => (list.length ? list.with(0, item) : undefined)),
  toSpliced: listMethod((list, item) => list.toSpliced(0, 1, item)),
  from: listMethod((list, item) => list.constructor.from([0], () => item)),
  of: listMethod((list, item) => list.constructor.of(item)),
};
