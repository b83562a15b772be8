import { PGlite } from "@electric-sql/pglite";
import { and, eq, gt, inArray } from "drizzle-orm";
import { boolean, jsonb, pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";
import { drizzle, type PgliteDatabase } from "drizzle-orm/pglite";
import { fromNulls, jsonOf } from "newtyped/models";
import { type NewOrder, Order } from "./model.js";
import type { Page } from "./responses.js";
import type { Email, OrderId } from "./values.js";

const CREATE_TABLES = `create table if not exists orders (
  id serial primary key,
  placed_at timestamptz not null default now(),
  customer text not null,
  lines jsonb not null,
  payment jsonb not null,
  gift_wrap boolean not null,
  note text,
  delivery jsonb
);
alter table orders add column if not exists address jsonb, add column if not exists driver_phone text;
create table if not exists sold_out (sku text primary key);
insert into sold_out values ('CUP-9') on conflict do nothing`;

const orders = pgTable("orders", {
  id: serial("id").primaryKey(),
  placedAt: timestamp("placed_at", { withTimezone: true, mode: "string" }).notNull().defaultNow(),
  customer: text("customer").notNull(),
  address: jsonb("address"),
  lines: jsonb("lines").notNull(),
  payment: jsonb("payment").notNull(),
  giftWrap: boolean("gift_wrap").notNull(),
  note: text("note"),
  delivery: jsonb("delivery"),
  driverPhone: text("driver_phone"),
});

const soldOut = pgTable("sold_out", { sku: text("sku").primaryKey() });

/** Postgres has null where an order has no address. `note` takes null, and keeps it. */
const OrderRow = fromNulls(Order);

/** Drizzle leaves a column as it is if the data lacks it, so a field that is missing must be written as null. */
const rowOf = (order: Order) => ({ address: null, driverPhone: null, ...jsonOf(order) });

/** Orders in Postgres. `jsonOf` makes a row, and `OrderRow` checks each row that comes back. */
export class OrderStore {
  private constructor(private readonly database: PgliteDatabase & { $client: PGlite }) {}

  static async open(dataDir: string | undefined): Promise<OrderStore> {
    const client = new PGlite(dataDir);
    await client.exec(CREATE_TABLES);
    return new OrderStore(drizzle({ client }));
  }

  async add(order: NewOrder): Promise<Order> {
    const [row] = await this.database.insert(orders).values(jsonOf(order)).returning();
    return OrderRow.parse(row);
  }

  async find(id: OrderId): Promise<Order | undefined> {
    const [row] = await this.database.select().from(orders).where(eq(orders.id, id));
    return row && OrderRow.parse(row);
  }

  async list(customer: Email | undefined, limit: number, after?: OrderId): Promise<Page<Order>> {
    const condition = and(customer && eq(orders.customer, customer.value), after && gt(orders.id, after));
    const rows = await this.database
      .select()
      .from(orders)
      .where(condition)
      .orderBy(orders.id)
      .limit(limit + 1);
    return { items: rows.slice(0, limit).map((row) => OrderRow.parse(row)), hasMore: rows.length > limit };
  }

  /** Stores what `edit` makes of an order. If it throws, the row stays as it was. */
  change(id: OrderId, edit: (order: Order) => Order): Promise<Order | undefined> {
    return this.database.transaction(async (session) => {
      const [row] = await session.select().from(orders).where(eq(orders.id, id)).for("update");
      if (!row) return undefined;
      const order = edit(OrderRow.parse(row));
      await session.update(orders).set(rowOf(order)).where(eq(orders.id, id));
      return order;
    });
  }

  async soldOutAmong(skus: string[]): Promise<string[]> {
    const rows = await this.database.select().from(soldOut).where(inArray(soldOut.sku, skus));
    return rows.map(({ sku }) => sku);
  }

  close(): Promise<void> {
    return this.database.$client.close();
  }
}
