import { checkAsync, fromForm, issuesByField } from "newtyped/models";
import { type Lines, NewOrder, OrderPatch } from "./model.js";

/** Says which of these products are sold out. */
export type FindSoldOut = (skus: string[]) => Promise<string[]>;

/** The ways in which lines come in. Each asks the database, and reports its answer together with the model's issues. */
export function createIntake(findSoldOut: FindSoldOut) {
  async function inStock({ lines }: { lines?: Lines }) {
    const skus: string[] = Array.from(lines ?? [], (line) => line.sku.value);
    const soldOut = await findSoldOut(skus);
    return soldOut.map((sku) => ({ message: "is sold out", path: [skus.indexOf(sku), "sku"], code: "sold_out" }));
  }

  const form = checkAsync(fromForm(NewOrder), { lines: inStock });
  return {
    order: checkAsync(NewOrder, { lines: inStock }),
    patch: checkAsync(OrderPatch, { lines: inStock }),
    async readForm(sent: FormData) {
      const { value, issues } = await form.safeParse(sent);
      return { order: value, errors: issuesByField(issues) };
    },
  };
}
