import { acceptBigInt, bigIntForBson, DECIMAL, decodeBigInt } from "../kernel/bigint-text.js";
import type { BoxBase, Class } from "../kernel/contract.js";
import { keepType } from "../kernel/derive.js";
import { findType, type NumericBox, related, typeByName, typeOf } from "../kernel/identity.js";
import { withoutNegativeZero } from "../kernel/intern.js";
import { type Bag, wrapMethods } from "../kernel/properties.js";
import { orThrow, refuse } from "../kernel/refusal.js";
import { boxBase, unbox, withExtras } from "./box.js";

// Typed for numbers; the same operators serve bigints.
type Operator = (a: number, b: number) => unknown;

/** These take a plain value or a related newtype: dollars and euros do not add up. */
const SUMS: Record<string, Operator> = { add: (a, b) => a + b, sub: (a, b) => a - b };
const EXTREMES: Record<string, (a: number, b: number) => number> = {
  // biome-ignore-start lint/complexity/useMathMinMax: Math takes no bigints
  min: (a, b) => (b < a ? b : a),
  max: (a, b) => (b > a ? b : a),
  // biome-ignore-end lint/complexity/useMathMinMax: see the start
};
const COMPARISONS: Record<string, Operator> = {
  lt: (a, b) => a < b,
  lte: (a, b) => a <= b,
  gt: (a, b) => a > b,
  gte: (a, b) => a >= b,
  compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
};
/** These take any newtype: dollars times a quantity are dollars. */
const PRODUCTS: Record<string, Operator> = {
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
  pow: (a, b) => a ** b,
};
const SIGNS: Record<string, (a: number) => number> = { neg: (a) => -a, abs: (a) => (a < 0 ? -a : a) };

function numericBase(
  native: NumberConstructor | BigIntConstructor,
  unary: Record<string, (a: number) => number>,
  particulars: Pick<BoxBase, "primitive" | "is" | "accept" | "decode" | "encode" | "toBSON" | "jsonSchema" | "make">,
): BoxBase {
  const { valueOf: numberOf }: { valueOf(): unknown } = native.prototype;
  // A bigint passes for a number here, as `Operator` explains.
  const plain = (self: object): number => numberOf.call(self) as number;

  const { is, primitive } = particulars;
  const zero = native(0);

  // Both casts: `is` has checked the value.
  const operand = (self: object, other: unknown, name: string, anyType?: boolean): number =>
    is(other) && !Number.isNaN(other) ? (other as number) : boxedOperand(self, other, name, anyType);

  const boxedOperand = (self: object, other: unknown, name: string, anyType?: boolean): number => {
    const value = unbox(other);
    const otherType = findType(other);
    if (is(value) && !Number.isNaN(value) && (anyType || !otherType || related(typeOf(self), otherType))) {
      return value as number;
    }
    const wanted = `${typeOf(self).name}.${name}() takes a ${primitive} or a ${anyType ? "" : "related "}newtype of one`;
    throw new TypeError(otherType ? `${wanted}, not ${otherType.name}` : wanted);
  };

  const methods: Bag = wrapMethods(native.prototype, (method, name) =>
    name === "valueOf"
      ? undefined
      : function (this: object, ...args: unknown[]) {
          return method.apply(plain(this), args.map(unbox));
        },
  );
  // Without it, mysql2 quotes the number, which `limit ?` refuses. The result goes into SQL unescaped, so text has no
  // such hook: how to escape it depends on the server's mode and character set.
  methods.toSqlString = function (this: object) {
    return `${plain(this)}`;
  };
  const add = <F>(table: Record<string, F>, make: (operator: F, name: string) => unknown): void => {
    for (const [name, operator] of Object.entries(table)) methods[name] = make(operator, name);
  };
  add(
    SUMS,
    (operator, name) =>
      function (this: object, other: unknown) {
        // Not through `withoutNegativeZero`, which leaves V8 no room to inline the constructors. A sum is never NaN.
        return keepType(typeByName(this), this, operator(plain(this), operand(this, other, name)) || zero, name);
      },
  );
  add(
    EXTREMES,
    (operator, name) =>
      function (this: object, ...others: unknown[]) {
        return keepType(
          typeByName(this),
          this,
          withoutNegativeZero(others.map((other) => operand(this, other, name)).reduce(operator, plain(this))),
          name,
        );
      },
  );
  add(
    COMPARISONS,
    (operator, name) =>
      function (this: object, other: unknown) {
        return operator(plain(this), operand(this, other, name));
      },
  );
  add(
    PRODUCTS,
    (operator, name) =>
      function (this: object, other: unknown) {
        const value = operand(this, other, name, true);
        let result: unknown;
        try {
          result = operator(plain(this), value);
        } catch {
          // A bigint throws where a number would turn infinite or fractional.
          orThrow(refuse("range", "has no result that is a bigint", "bigint"), typeOf(this), name);
        }
        return keepType(typeByName(this), this, withoutNegativeZero(result), name);
      },
  );
  add(
    unary,
    (operator, name) =>
      function (this: object) {
        return keepType(typeByName(this), this, withoutNegativeZero(operator(plain(this))), name);
      },
  );

  return {
    // BigInt has no `new`, yet it can be extended.
    native: native as unknown as Class,
    ...boxBase<unknown>(methods, plain),
    keeps: Object.keys({ ...SUMS, ...EXTREMES, ...PRODUCTS, ...unary }),
    ...particulars,
  };
}

function withValueKey(box: object & Partial<NumericBox>, value: unknown): object {
  box["~value"] = value;
  return box;
}

export function numberBase(): BoxBase {
  const { round, floor, ceil, trunc } = Math;
  return numericBase(
    Number,
    { ...SIGNS, round, floor, ceil, trunc },
    {
      primitive: "number",
      is: (input) => typeof input === "number",
      accept: (input) => (Number.isFinite(input) ? input : refuse("type", "must be a finite number", "number")),
      jsonSchema: () => ({ type: "number" }),
      make: (value, type, extra) =>
        withExtras(withValueKey(Reflect.construct(Number, [value], type.class), value), type, extra),
    },
  );
}

export function bigintBase(): BoxBase {
  return numericBase(BigInt, SIGNS, {
    primitive: "bigint",
    is: (input) => typeof input === "bigint",
    accept: acceptBigInt,
    decode: decodeBigInt,
    encode: String,
    jsonSchema: () => ({ type: "string", pattern: DECIMAL.source }),
    toBSON: bigIntForBson,
    make: (value, type, extra) =>
      withExtras(withValueKey(Object.setPrototypeOf(Object(value), type.class.prototype), value), type, extra),
  });
}
