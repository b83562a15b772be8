// Each statement below the types is a mistake with a constraint or a check of a field. The tests read what the compiler
// says about it.
import {
  annotate,
  checkAsync,
  integer,
  list,
  NewType,
  optional,
  record,
  string,
  tuple,
  update,
  updateAt,
} from "newtyped";

const OrderId = string({ name: "OrderId" });
const UserId = string({ name: "UserId" });
class Order extends record({ id: OrderId, dueOn: String }, { name: "Order" }) {}
const order = Order.parse(1);
const userId = UserId.parse(1);
const Form = checkAsync(Order, {});

string({ minLenght: 1 }); // a misspelt keyword of string
string({ name: "Id", maxLength: 9, fromat: "uuid" }); // a misspelt keyword, beside good ones
string({ format: "datetime" }); // a misspelt format
integer({ minimun: 1 }); // a misspelt keyword of integer
annotate(OrderId, { descripton: "An id" }); // a misspelt annotation
list(OrderId, { minItem: 1 }); // a misspelt keyword of list
NewType(list(OrderId), { maxItem: 1 }); // a misspelt keyword of a list's refinement
NewType(tuple([OrderId]), { minItems: 1 }); // minItems on a tuple
NewType(Array, { items: OrderId, uniqueItems: true }); // uniqueItems on a changeable array
record({ dueOn: String }, { validateField: {} }); // a misspelt validateFields
record({ dueOn: String }, { validateFields: { dueon: ({ dueOn }) => dueOn !== "" } }); // a misspelt field to check
record({ dueOn: String }, { validateFields: { dueOn: ({ dueon }) => dueon !== "" } }); // a misspelt field to read
NewType(Order, { validateFields: { dueon: ({ dueOn }) => dueOn !== "" } }); // a misspelt field in a refinement
NewType(Object, { fields: { a: String }, validateFields: { a: ({ a }) => a !== "" } }); // validateFields on a changeable record
checkAsync(Order, { dueon: async ({ dueOn }) => dueOn !== "" }); // a misspelt field in checkAsync
checkAsync(optional(Order), { dueOn: async () => true }); // checkAsync on no record
record({ order: Form }); // checkAsync as a field
optional(Form); // checkAsync in a shape
new Order({ ...order, id: userId }); // a swapped id in new
update(order, { id: userId }); // a swapped id in update
updateAt(order, ["id"], userId); // a swapped id in updateAt
