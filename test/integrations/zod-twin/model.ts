// The example service's values.ts, model.ts and settings.ts, in Zod alone. It names a type only where the service does.
import * as z from "zod";

const ONE_LINE = /^[^\p{Cc}\p{Cs}]{1,200}$/u;
const CARD_LIMIT = 500_000;

export const OrderId = z.int32().min(1).brand<"OrderId">();
export const Quantity = z.int().min(1).max(1000).brand<"Quantity">();
export const Cents = z.int32().min(0).brand<"Cents">();
export const Latitude = z.number().min(-90).max(90).brand<"Latitude">();
export const Longitude = z.number().min(-180).max(180).brand<"Longitude">();
export const Text = z.string().trim().regex(ONE_LINE, "must be one line of 1 to 200 characters").brand<"Text">();
export const Last4 = z
  .string()
  .regex(/^\d{4}$/, "must be four digits")
  .brand<"Last4">();
export const Email = Text.toLowerCase()
  .regex(/^[^@\s]+@[^@\s]+$/, "must look like user@host")
  .brand<"Email">();
export const Sku = z
  .string()
  .toUpperCase()
  .regex(/^[A-Z]{3}-\d{1,6}$/, "must look like TEA-1")
  .brand<"Sku">();
export const Iban = z
  .string()
  .overwrite((iban) => iban.replaceAll(" ", "").toUpperCase())
  .regex(/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/, "must look like an IBAN")
  .brand<"Iban">();
const Moment = z.iso.datetime({ offset: true }).pipe(z.coerce.date());

export const Category = z.strictObject({
  name: Text,
  get parent() {
    return Category.optional();
  },
});
export const Card = z.strictObject({ kind: z.literal("card"), last4: Last4 });
export const Bank = z.strictObject({ kind: z.literal("bank"), iban: Iban });
export const Prices = z.record(Sku, Cents);
export const Place = z.tuple([Latitude, Longitude]);
export const Delivery = z.strictObject({ at: Moment, place: Place });
export const Line = z.strictObject({ sku: Sku, quantity: Quantity, price: Cents, category: Category.optional() });

export const Lines = z
  .array(Line)
  .min(1, "needs a line")
  .refine((lines) => new Set(lines.map((line) => line.sku)).size === lines.length, "names a product twice");

export function totalOf(lines: z.infer<typeof Lines>): number {
  return lines.reduce((sum, line) => sum + line.quantity * line.price, 0);
}

// The defaults come later, because `partial` would apply them to a PATCH body.
const OrderFields = z.strictObject({
  customer: Email,
  lines: Lines,
  payment: z.discriminatedUnion("kind", [Card, Bank]),
  giftWrap: z.boolean(),
  note: Text.nullable(),
});

export const NewOrder = OrderFields.extend({
  giftWrap: z.boolean().default(false),
  note: Text.nullable().default(null),
}).refine(({ lines, payment }) => payment.kind !== "card" || totalOf(lines) <= CARD_LIMIT, {
  message: `a card pays at most ${CARD_LIMIT} cents`,
  path: ["payment"],
});

export const Order = NewOrder.safeExtend({ id: OrderId, placedAt: Moment, delivery: Delivery.nullable() });
export const OrderPatch = OrderFields.partial();
export const LinePatch = Line.pick({ quantity: true });

export const Delivered = z
  .object({ order_id: OrderId, delivered_at: Moment, drop_point: Place })
  .transform((event) => ({ orderId: event.order_id, deliveredAt: event.delivered_at, dropPoint: event.drop_point }));

const Port = z.int().min(0).max(65535).brand<"Port">();
export const PageSize = z.int().min(1).max(100).brand<"PageSize">();

// The variables keep their names, as is usual in Zod.
export const Settings = z.object({
  PORT: z.coerce.number().default(3000).pipe(Port),
  ORDERS_PAGE_SIZE: z.coerce.number().default(20).pipe(PageSize),
  ORDERS_LOG: z.stringbool().default(false),
  ORDERS_DATA_DIR: z.string().optional(),
});

export type OrderId = z.infer<typeof OrderId>;
export type Email = z.infer<typeof Email>;
export type Sku = z.infer<typeof Sku>;
export type NewOrder = z.infer<typeof NewOrder>;
export type Order = z.infer<typeof Order>;
export type Settings = z.infer<typeof Settings>;
