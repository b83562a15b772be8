// The tests ask the lint plugin which of the exported types are branded.
import { type DraftOf, NewType, record } from "newtyped";

class UserId extends NewType(String, { name: "UserId" }) {}
class AdminId extends NewType(UserId, { name: "AdminId" }) {}
class User extends record({ id: UserId }) {}

export type Value = UserId["value"];
export type RefinedValue = AdminId["value"];
export type Drafted = DraftOf<User>["id"];
