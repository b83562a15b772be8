// `compile` has its rule's types.
import { compile, list, NewType, type OutputOf, plain, record } from "newtyped";

class Sku extends NewType(String, { name: "Sku" }) {}
class Line extends record({ sku: Sku }, { name: "Line" }) {
  label(): string {
    return this.sku.value;
  }
}

const compiled = compile(Line);
export const label: string = compiled.parse({}).label();
export const line: OutputOf<typeof compiled> = new Line({ sku: "a" });
export const sku: Sku["value"] = compile(plain(Line)).parse({}).sku;
export const lines: readonly Line[] = list(compiled).parse([]);

// @ts-expect-error a Line is no text
export const text: string = compiled.parse({});
// @ts-expect-error fields are no rule
compile({ sku: Sku });
