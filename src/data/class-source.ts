// JavaScript has no reflection for constructors, fields or #private names, so these read a class's source text.
// Minifiers keep all that is looked for here.
import { chainOf } from "../core/properties.js";

export function sourceOf(fn: unknown): string {
  return Function.prototype.toString.call(fn);
}

/** False only when the class is sure to have no constructor of its own. A wrong `true` costs speed alone. */
export function mayHaveConstructor(source: string): boolean {
  return !source.startsWith("class") || /(^|[^.])constructor/.test(source);
}

/** The names in `name = …`, `name;`, `this.name = …` and a compiler's `define(this, "name")`. */
export function fieldNames(source: string): string[] {
  const declared = /(?<=[{};\n/]\s*)#?[\p{IDC}$]+(?=\s*([;}\n]|=[^=>]))/gu;
  const assigned = /(?<=this\.)[\p{IDC}$]+(?=\s*=[^=])|(?<=\(this,\s*["'])[\p{IDC}$]+/gu;
  return [declared, assigned].flatMap((pattern) => source.match(pattern) ?? []);
}

const hiding = new WeakMap<object, boolean>();

/** Whether a class keeps state in native slots, in #private fields or in a WeakMap keyed by `this`. */
export function hidesState(prototype: object): boolean {
  let hides = hiding.get(prototype);
  if (hides === undefined) {
    hides = chainOf(prototype).some(
      (owner) =>
        Object.hasOwn(owner, "constructor") &&
        /\[native code]|this\.#|[{};\n]\s*#[\w$]+\s*[=;}]|(\.set|rivate\w*)\(this\b[,)]/.test(
          sourceOf(owner.constructor),
        ),
    );
    hiding.set(prototype, hides);
  }
  return hides;
}
