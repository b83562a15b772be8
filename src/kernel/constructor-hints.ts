// JavaScript has no reflection for constructors, so these read a class's source text. Minifiers keep all that is
// looked for here. Where there is no text to read, each gives the answer that is safe.

export function sourceOf(fn: unknown): string {
  return Function.prototype.toString.call(fn);
}

/** False only when the class is sure to have no constructor of its own. A wrong `true` costs speed alone. */
export function mayHaveConstructor(source: string): boolean {
  return !source.startsWith("class") || /(^|[^.])constructor/.test(source);
}

/** False only when the class is sure to give no field a value. A wrong `true` costs speed alone. */
export function mayInitializeFields(source: string): boolean {
  return /([{};\n/]\s*#?[\p{IDC}$]+|["'\]])\s*=[^=>]/u.test(source);
}

/** True only when the constructor is sure to have no way of reading an argument. */
export function takesNothing(source: string): boolean {
  // What follows each `constructor(`, or the first parenthesis of a function.
  const [, ...tails] = source.split(source.startsWith("class") ? /\bconstructor\s*\(/ : /^function[^(]*\(/);
  return tails.length > 0 && tails.every((tail) => /^\s*\)/.test(tail)) && !/arguments|code]/.test(source);
}
