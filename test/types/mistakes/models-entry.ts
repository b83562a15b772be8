// Each line that ends in a comment is a mistake with "newtyped/models". The tests read what the compiler says about it.
import { list, NewType, record, update } from "newtyped/models";

class User extends record({ name: String, tags: list(String) }, { name: "User" }) {
  cleared() {
    return update(this, (draft) => draft.tags.pop()); // a draft in a method, in the models entry
  }
}
declare const user: User;

NewType(Array, { items: String }); // an Array in the models entry
NewType(Map); // a root Map in the models entry
NewType(Date, { validate: () => true }); // a changeable Date in the models entry
NewType(String, { valdate: () => true }); // a misspelt option in the models entry
update(user, (draft) => draft.tags.pop()); // a draft in the models entry
update(user.tags, (draft) => draft.pop()); // a list's draft in the models entry
update(user, { nmae: "Ada" }); // a misspelt field in the models entry
