// The example service's intake.ts, in Zod alone.
import * as z from "zod";
import { Cents, Line, Lines, linesOf, NewOrder, OrderPatch, Quantity, withinCardLimit } from "./model.js";

export type FindSoldOut = (skus: string[]) => Promise<string[]>;

type Nested = { [key: string]: Nested | FormDataEntryValue };

/** Makes objects of dotted names, and leaves blank inputs out. No object has a prototype that a name could reach. */
function nest(sent: FormData): Nested {
  const root: Nested = Object.create(null);
  for (const [name, value] of sent) {
    const isBlank = typeof value === "string" && value.trim() === "";
    // A line that is all blank must still be refused.
    if (isBlank && !name.startsWith("lines.")) continue;
    const keys = name.split(".");
    const last = keys.pop() ?? name;
    let parent = root;
    for (const key of keys) {
      if (typeof parent[key] !== "object") parent[key] = Object.create(null);
      parent = parent[key] as Nested; // The line above has made it an object.
    }
    if (!isBlank) parent[last] = value;
  }
  return root;
}

const FormLine = Line.extend({ quantity: z.coerce.number().pipe(Quantity), price: z.coerce.number().pipe(Cents) });
const FormLines = z.preprocess((byIndex) => Object.values(byIndex ?? {}), linesOf(FormLine));

export function createIntake(findSoldOut: FindSoldOut) {
  async function inStock(lines: z.infer<typeof Lines>, context: z.RefinementCtx) {
    const skus: string[] = lines.map((line) => line.sku);
    for (const sku of await findSoldOut(skus))
      context.addIssue({ code: "custom", message: "is sold out", path: [skus.indexOf(sku), "sku"] });
  }

  const fromText = { lines: FormLines.superRefine(inStock), giftWrap: z.stringbool().default(false) };
  const form = z.strictObject({ ...NewOrder.shape, ...fromText }).check(withinCardLimit);
  return {
    order: NewOrder.safeExtend({ lines: Lines.superRefine(inStock) }),
    patch: OrderPatch.extend({ lines: Lines.superRefine(inStock).optional() }),
    async readForm(sent: FormData) {
      const { data, error } = await form.safeParseAsync(nest(sent));
      const errors = new Map<string, string[]>();
      for (const { path, message } of error?.issues ?? [])
        errors.set(path.join("."), [...(errors.get(path.join(".")) ?? []), message]);
      return { order: data, errors: Object.fromEntries(errors) };
    },
  };
}
