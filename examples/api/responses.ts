import { fromObject, integer, list, NewType, omit, type ParserOf, type RuleOf, record } from "newtyped/models";
import { Order } from "./model.js";

export interface Page<T> {
  readonly items: readonly T[];
  readonly hasMore: boolean;
}

function pageOf<T>(item: RuleOf<T>, name: string): ParserOf<Page<T>> {
  return record({ items: list(item), hasMore: Boolean }, { name });
}

class PublicOrder extends NewType(omit(Order, "driverPhone"), {
  name: "PublicOrder",
  fields: { total: integer({ minimum: 0 }) },
}) {}

// `fromObject` reads the declared fields and no others. So it leaves the driver's phone out, and reads the getter `total`.
export const OrderResponse = fromObject(PublicOrder);
export const OrderPageResponse = fromObject(pageOf(PublicOrder, "OrderPage"));
