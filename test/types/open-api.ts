import { type JsonSchema, list, type OpenApiOptions, oneOf, openApiComponents, record, string } from "newtyped";
import { openApiComponents as fromModels } from "newtyped/models";

class Order extends record({ id: string({ name: "OrderId" }) }, { name: "Order" }) {}

const options: OpenApiOptions = { target: "openapi-3.0", side: "input" };
openApiComponents([Order, list(Order), oneOf(Order, String)], options) satisfies Record<string, JsonSchema>;
fromModels([Order] as const) satisfies Record<string, JsonSchema>;

// @ts-expect-error: it takes an array
openApiComponents(Order);
// @ts-expect-error: a plain object is no rule
openApiComponents([{ id: String }]);
// @ts-expect-error: no version of OpenAPI has this dialect
openApiComponents([Order], { target: "draft-07" });
