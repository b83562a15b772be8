// Each statement below the types is a mistake with a model. The tests read what the compiler says about it.
import { dictionary, list, NewType, record, tuple, update } from "newtyped";

class Email extends NewType(String, { name: "Email" }) {}
class UserId extends NewType(String, { name: "UserId" }) {}
class OrderId extends NewType(String, { name: "OrderId" }) {}
class Order extends record({ id: OrderId }, { name: "Order" }) {}
class Point {
  x = 0;
}

record({ to: Email, at: Point }); // a class as a field
record({ to: Email, inner: { b: String } }); // an object as a field
record({ to: Email, copies: [Email] }); // an array as a field
record({ to: Email, next: undefined }); // undefined as a field
record({ to: Email, next: () => Email }); // a function as a field
record({ to: Email, at: Point }, { name: "Visit", validate: ({ to }) => to.length > 0 }); // a bad field, with options
list(Point); // a class as an item
tuple([Email, { b: String }]); // an object in a tuple
dictionary(String, [Email]); // an array in a dictionary
record({ to: Email }, { valdate: () => true }); // a misspelt option of a record
list(Email, { normalise: () => [] }); // a misspelt option of a list
record({ to: Email }, { frozen: true }); // frozen on a model
list(Email, { deep: true }); // deep on a model
record({ to: Email }, { aliases: { too: "t" } }); // an alias for no field
record({ to: Email }, { aliases: { to: "t", cc: "c" } }); // an alias for no field, beside a good one
new Order({ id: new UserId("") }); // a swapped instance
update(Order.parse(1), { id: new UserId("").value }); // a swapped primitive
