// A namespace import, so that a build without shapes can be measured too.
import * as newtyped from "newtyped";
import { QUICK, sink } from "./shared.js";

const { NewType, fromText, lazy, nullable, oneOf, optional, plain } = newtyped;

export const hasShapes = plain !== undefined;

const TYPES = 12;
const USES = QUICK ? 20 : 5000;

/** Compiled apart, so that each rule is a function of its own, as in a real program. */
const ruleOf = (body, n) => new Function("value", `return ${body} || "no ${n}"`);

/** Uses a dozen other types of each kind heavily. The library's code is shared, and one type alone would flatter it. */
export function warmOtherTypes() {
  for (let n = 0; n < TYPES; n++) {
    class Text extends NewType(String, {
      validate: ruleOf(`value.length > ${n % 3}`, n),
      ...(n % 2 && { normalize: ruleOf("value.trim()", n) }),
    }) {}
    class Amount extends NewType(Number, { validate: ruleOf(`value > -${n}`, n) }) {}
    class List extends NewType(Array, { items: n % 2 ? Text : Amount }) {}
    class Row extends NewType(Object, { fields: { [`text${n}`]: Text, [`amount${n}`]: Amount } }) {}
    const types = { Text, Amount, List, Row };
    warmFlatTypes(n, types);
    warmHolder(n, types);
    if (hasShapes) warmShapes(n, types);
  }
}

const rowOf = (n, i) => ({ [`text${n}`]: "text", [`amount${n}`]: i });

function warmFlatTypes(n, { Text, Amount, List, Row }) {
  for (let i = 1; i < USES; i++) {
    const text = new Text(`text ${i}`).replace("t", "n").toUpperCase();
    const amount = Amount.parse(i).add(1);
    const list = new List([n % 2 ? text : amount]);
    list.push(list[0]);
    for (const item of list) sink[0] = [list.indexOf(item), list.reduce((count) => count + 1, 0)];
    sink[i % sink.length] = [text.includes("E"), Text.safeParse(""), list.pop(), Row.parse(rowOf(n, i))];
  }
}

function warmHolder(n, { Row }) {
  const key = `rows${n}`;
  class Rows extends NewType(Array, { items: Row }) {}
  class Holder extends NewType(Object, { fields: { [key]: Rows }, validate: ruleOf(`value.${key}.length > 0`, n) }) {}
  for (let i = 1; i < USES / 2; i++) {
    const rows = Holder.parse({ [key]: [rowOf(n, i)] })[key];
    rows[0][`amount${n}`] = i + 1;
    rows.push(rowOf(n, i));
    sink[i % sink.length] = [rows.pop(), JSON.stringify(rows)];
  }
}

function warmShapes(n, { Text, Amount, Row }) {
  const [left, right, rows] = [`left${n}`, `right${n}`, `rows${n}`];
  class Left extends NewType(Object, { fields: { side: "left", [left]: Text } }) {}
  class Right extends NewType(Object, { fields: { side: "right", [right]: Number } }) {}
  const fields = {
    id: plain(Amount),
    note: optional(Text),
    active: optional(Boolean, true),
    choice: nullable(oneOf(Left, Right)),
    [rows]: lazy(() => Rows),
  };
  class Rows extends NewType(Array, { items: Row }) {}
  class Form extends NewType(Object, { fields, ...(n % 2 && { validate: ruleOf("value.id > 0", n) }) }) {}
  class FrozenForm extends NewType(Object, { fields, deep: true, frozen: true }) {}
  const [plainForm, plainText, rowFromText] = [plain(Form), plain(Text), fromText(Row)];
  for (let i = 1; i < USES / 2; i++) {
    const choices = [null, { side: "left", [left]: "text" }, { side: "right", [right]: i }];
    const input = { id: i, ...(i % 2 && { note: "note" }), choice: choices[i % 3], [rows]: [rowOf(n, i)] };
    sink[i % sink.length] = [
      Form.parse(input).note,
      FrozenForm.parse(input)[rows][0],
      plainForm.parse(input),
      plainText.parse(`text ${i}`),
      plainText.safeParse(""),
      rowFromText.parse(rowOf(n, `${i}`)),
    ];
  }
}
