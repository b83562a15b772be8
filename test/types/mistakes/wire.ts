// Mistakes in the options and functions for other people's JSON. checks.js reads what the compiler says of each.
import { fieldsOf, integer, list, NewType, omit, pick, record } from "newtyped";
import { NewType as NewValue } from "newtyped/models";

const seconds = { rule: integer(), read: (n: number) => new Date(n), write: Number };
class Epoch extends NewType(Date, { frozen: true, jsonForm: seconds }) {}
class User extends record({ email: String, plusOne: Number }) {}
const Old = record({ mail: String });

NewType(Date, { jsonFrom: seconds }); // a misspelt jsonForm
NewValue(Number, { jsonForm: { rule: String, read: Number, wirte: String } }); // a misspelt key of jsonForm
list(Number, { jsonForm: { rule: String, raed: () => [], write: String } }); // a misspelt key of a list's jsonForm
NewType(Number, { jsonForm: { rule: { hex: String }, read: Number, write: String } }); // no rule in jsonForm
NewType(Epoch, { jsonForm: seconds }); // a second jsonForm
NewType(Array, { jsonForm: { rule: String, read: () => [], write: String } }); // jsonForm on what can change
record({ id: Number }, { unknownKeys: "kepe" }); // a misspelt keep
NewType(Object, { fields: { id: Number }, unknownKeys: "keep" }); // keep on what can change
record({ id: Number }, { eralier: [] }); // a misspelt earlier
record({ email: String }, { earlier: [[Old, (old) => ({ email: old.mial })]] }); // a misspelt field of an earlier form
record({ email: String }, { earlier: [[Old, (old) => ({ emial: old.mail })]] }); // a misspelt field of an upgrade
record({ email: String }, { earlier: [[{ mail: String }, () => ({ email: "" })]] }); // no rule in earlier
NewType(Object, { fields: { id: Number }, earlier: [] }); // earlier on what can change
record(fieldsOf(User), { aliases: ["snake_case", { plusOen: "+1" }] }); // an exception for no field
record(fieldsOf(User), { aliases: ["snake_case", { email: "e", plusOen: "+1" }] }); // an exception beside a good one
record(fieldsOf(User), { aliases: ["snakecase", {}] }); // a misspelt convention
pick(User, "emial"); // a misspelt key to pick from a type
omit(User, "email", "plusOen"); // a misspelt key to omit from a type
pick(fieldsOf(User), "emial"); // a misspelt key to pick from fields
omit(fieldsOf(User), "emial"); // a misspelt key to omit from fields
