// The shapes that can wrap any rule. To add one, add a function that takes the description of the inner rule, and
// returns the `rule` and whatever else differs from the inner description.

/** Whether the type, or one inside it at any depth, passes `test`. */
export const holds = (type, test) => !!test(type) || type.parts.some((part) => holds(part, test));

/** False where a union has no tag. What is around a recursive type's node is not known yet. */
export const suitsFromObject = (type) => !holds(type, (part) => part.lacksTag || part.isNode);

const sometimes = (value, inner) => (inputs) => (inputs.oneIn(3) ? value : inputs.of(inner));

/** `makeFallback` gives nothing if it has no value for the type. */
function withFallback(toArgument) {
  return (inner, { library, makeFallback }) => {
    const fallback = makeFallback(inner);
    const rule = library.optional(inner.rule, ...(fallback === undefined ? [] : [toArgument(fallback)]));
    return { rule, input: sometimes(undefined, inner), takesUndefined: true };
  };
}

export const SHAPES = {
  optional: (inner, { library }) => ({
    rule: library.optional(inner.rule),
    input: sometimes(undefined, inner),
    takesUndefined: true,
  }),
  nullable: (inner, { library }) => ({
    rule: library.nullable(inner.rule),
    input: sometimes(null, inner),
    takesNull: true,
  }),
  fallbackValue: withFallback((fallback) => fallback),
  fallbackFunction: withFallback((fallback) => () => fallback),
  plain: (inner, { library }) => ({ rule: library.plain(inner.rule) }),
  lazy: (inner, { library }) => ({ rule: library.lazy(() => inner.rule) }),
  compile: (inner, { library }) => ({ rule: library.compile(inner.rule) }),
  fromText: (inner, { library }) => ({ rule: library.fromText(inner.rule) }),
  fromForm: (inner, { library }) => ({ rule: library.fromForm(inner.rule) }),
  fromNulls: (inner, { library }) => ({ rule: library.fromNulls(inner.rule) }),
  fromObject: (inner, { library }) => ({ rule: library.fromObject(inner.rule) }),
  annotate: (inner, { library }) => ({ rule: library.annotate(inner.rule, { description: "A part" }) }),
  withMessages: (inner, { library }) => ({ rule: library.withMessages(inner.rule, () => undefined) }),
};

export function describeShape(shape, inner, setting) {
  const { takesUndefined, takesNull } = inner;
  const common = { shape, name: `${shape}(${inner.name})`, parts: [inner], takesUndefined, takesNull };
  return { ...common, input: (inputs) => inputs.of(inner), ...SHAPES[shape](inner, setting) };
}

export function describeUnion(members, { library }) {
  return {
    shape: "oneOf",
    name: `oneOf(${members.map(({ name }) => name).join(", ")})`,
    parts: members,
    lacksTag: !!members[0].slots?.isX,
    rule: library.oneOf(...members.map(({ rule }) => rule)),
    input: (inputs) => inputs.of(inputs.pick(members)),
  };
}
