// Each statement below the types is a mistake. The tests read what the compiler says about it.
import { NewType } from "newtyped";

class Money extends NewType(Number, { name: "Money" }) {}
class Usd extends NewType(Money, { name: "Usd" }) {}
class Eur extends NewType(Money, { name: "Eur" }) {}
class Kilos extends NewType(Number, { name: "Kilos" }) {}
class Pounds extends NewType(Number, { name: "Pounds" }) {}
class UserId extends NewType(String, { name: "UserId" }) {}
class OrderId extends NewType(String, { name: "OrderId" }) {}
class AdminId extends NewType(UserId, { name: "AdminId" }) {}
class Seller extends NewType(Object, { name: "Seller", fields: { id: UserId } }) {}
class Buyer extends NewType(Object, { name: "Buyer", fields: { id: UserId } }) {}
declare function want<T>(value: T): void;

NewType(String, { valdate: () => true }); // misspelt
NewType(Object, { fields: {}, unknownKey: "drop" }); // misspelt on a record
NewType(String, { deep: true }); // misplaced
new (NewType(Date, { frozen: true }))(0).setTime(1); // frozen
new Usd(1).add(new Eur(1)); // siblings added
new Kilos(1).lt(new Pounds(1)); // strangers compared
want<UserId>(new OrderId("")); // ids
want<OrderId>(new AdminId("")); // a refined id
want<AdminId>(new UserId("")); // a parent
want<Seller>(Buyer.parse({})); // records
want<UserId["value"]>(new OrderId("").value); // plain ids
NewType(Object, { fields: { id: UserId, at: RegExp } }); // a class in fields
NewType(Object, { fields: { inner: { b: String } } }); // an object in fields
NewType(Object, { fields: { ids: [UserId] }, validate: (value) => value !== null }); // an array in fields
NewType(Array, { items: RegExp }); // a class as items
