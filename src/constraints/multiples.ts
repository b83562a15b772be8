// Tests for a multiple in decimal, as people mean it. In binary, 19.99 is no multiple of 0.01.

/** A number as it is printed, as `digits * 10 ** exponent`. */
function toDecimal(value: number): { digits: bigint; exponent: number } {
  const [mantissa = "", exponent = ""] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return { digits: BigInt(digits), exponent: Number(exponent) - (digits.length - 1) };
}

export function isMultiple(value: number, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return value % step === 0;
  const [ours, unit] = [toDecimal(value), toDecimal(step)];
  const lowest = Math.min(ours.exponent, unit.exponent);
  const scaled = ({ digits, exponent }: typeof ours): bigint => digits * BigInt(10) ** BigInt(exponent - lowest);
  return !(scaled(ours) % scaled(unit));
}
