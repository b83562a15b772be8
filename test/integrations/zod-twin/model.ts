// The example service's values.ts and model.ts, in Zod alone. It names a type only where the service does.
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
export const Email = z.string().trim().toLowerCase().pipe(z.email().max(200)).brand<"Email">();
export const Sku = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^[A-Z]{3}-\d{1,6}$/, "must look like TEA-1")
  .brand<"Sku">();
export const Iban = z
  .string()
  .overwrite((iban) => iban.replaceAll(" ", "").toUpperCase())
  .regex(/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/, "must look like NO93 8601 1117 947")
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
export const Address = z.strictObject({ street: Text, postcode: Text, city: Text });
export const Prices = z.record(Sku, Cents);
export const Place = z.tuple([Latitude, Longitude]);
export const Delivery = z.strictObject({ at: Moment, place: Place });
export const Line = z.strictObject({ sku: Sku, quantity: Quantity, price: Cents, category: Category.optional() });

// A function, because the form has a line of its own, which coerces text.
export const linesOf = <T extends z.ZodType<z.infer<typeof Line>>>(line: T) =>
  z
    .array(line)
    .min(1)
    .max(100)
    .refine((lines) => new Set(lines.map(({ sku }) => sku)).size === lines.length, "names a product twice");
export const Lines = linesOf(Line);

export function totalOf(lines: z.infer<typeof Lines>): number {
  return lines.reduce((sum, line) => sum + line.quantity * line.price, 0);
}

// The defaults come later, because `partial` would apply them to a PATCH body.
const OrderFields = z.strictObject({
  customer: Email,
  address: Address.optional(),
  lines: Lines,
  payment: z.discriminatedUnion("kind", [Card, Bank]),
  giftWrap: z.boolean(),
  note: Text.nullable(),
});

const Payable = OrderFields.pick({ lines: true, payment: true }).strip();
export const withinCardLimit = z.refine<z.infer<typeof Payable>>(
  ({ lines, payment }) => payment.kind !== "card" || totalOf(lines) <= CARD_LIMIT,
  {
    message: `must be by bank for more than ${CARD_LIMIT / 100} euros`,
    path: ["payment"],
    when: ({ value }) => Payable.safeParse(value).success,
  },
);

export const NewOrder = OrderFields.extend({
  giftWrap: z.boolean().default(false),
  note: Text.nullable().default(null),
}).check(withinCardLimit);

const CurrentOrder = NewOrder.safeExtend({
  id: OrderId,
  placedAt: Moment,
  delivery: Delivery.nullable(),
  driverPhone: Text.optional(),
});
const CardOnlyOrder = z.looseObject({ payment: Card.omit({ kind: true }) });

export const Order = z.preprocess((row) => {
  const old = CardOnlyOrder.safeParse(row).data;
  return old ? { ...old, payment: { kind: "card", ...old.payment } } : row;
}, CurrentOrder);
export const OrderPatch = OrderFields.partial();
export const LinePatch = Line.pick({ quantity: true });

export const Delivered = z
  .object({ order_id: OrderId, delivered_at: Moment, drop_point: Place, driver_phone: Text.optional() })
  .transform((event) => ({
    orderId: event.order_id,
    deliveredAt: event.delivered_at,
    dropPoint: event.drop_point,
    driverPhone: event.driver_phone,
  }));

export type OrderId = z.infer<typeof OrderId>;
export type Email = z.infer<typeof Email>;
export type Sku = z.infer<typeof Sku>;
export type NewOrder = z.infer<typeof NewOrder>;
export type Order = z.infer<typeof Order>;
