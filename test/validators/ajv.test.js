// Holds Ajv against `parse`, on chosen cases. test/searches/json-schema.test.js does so on random ones.
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import {
  dictionary,
  fromText,
  jsonOf,
  list as listModel,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  record as recordModel,
  tuple,
} from "newtyped";
import { expect, it } from "vitest";

const Code = NewType(String, {
  name: "Code",
  validate: (text) => /^[A-Z]+$/.test(text),
  jsonSchema: { pattern: "^[A-Z]+$" },
});
const validators = { "draft-2020-12": Ajv2020, "draft-07": Ajv, "openapi-3.0": Ajv };

it("Ajv and parse agree on text", () => {
  const texts = ["1", " -1.5e3 ", "+7", "1,5", "0x10", "12px", "TRUE", " off", "y", "", " ", 1, true, null];
  const ajv = new Ajv2020({ strictTypes: false });
  for (const rule of [Number, Boolean, String, NewType(Number), plain(NewType(Number))]) {
    const shapes = [fromText(rule), fromText(optional(rule)), optional(fromText(rule)), nullable(fromText(rule))];
    for (const shape of shapes) {
      const isInput = ajv.compile(shape["~standard"].jsonSchema.input({ target: "draft-2020-12" }));
      expect(texts.filter((text) => isInput(text))).toEqual(texts.filter((text) => shape.safeParse(text).success));
    }
  }
});

const Guest = recordModel({ firstName: String }, { aliases: "snake_case" });
const snakeCase = (fields) => recordModel(fields, { aliases: "snake_case" });
const guest = { first_name: "Ada" };

// Cases that the random search seldom meets: a rule, and JSON that it reads and writes back as it was.
const rareCases = {
  "aliases in plain data, in the second of two lists": [plain(oneOf(listModel(Number), listModel(Guest))), [guest]],
  "aliases in plain data, after a dictionary": [plain(oneOf(dictionary(String, Number), Guest)), guest],
  "aliases in plain data, for a tag of several values": [
    plain(
      oneOf(recordModel({ kind: oneOf("a", "b"), myId: String }), snakeCase({ kind: oneOf("c", "d"), myId: String })),
    ),
    { kind: "c", my_id: "1" },
  ],
  "aliases in plain data, inside a Set in the second member": [
    oneOf(plain(snakeCase({ kind: "a" })), plain(snakeCase({ kind: "b", all: NewType(Set, { items: Guest }) }))),
    { kind: "b", all: [guest] },
  ],
  "a plain dictionary whose key is a field's name elsewhere": [
    oneOf(plain(Guest), plain(dictionary(String, Number))),
    { firstName: 1 },
  ],
};

for (const [name, [rule, json]] of Object.entries(rareCases)) {
  it(`what is written fits the output schema: ${name}`, () => {
    const Holder = recordModel({ part: rule });
    const written = JSON.parse(JSON.stringify(Holder.parse({ part: json })));
    expect(written).toEqual({ part: json });
    const schema = Holder["~standard"].jsonSchema.output({ target: "draft-2020-12" });
    expect(new Ajv2020({ strictTypes: false }).validate(schema, written)).toBe(true);
  });
}

for (const [target, Validator] of Object.entries(validators)) {
  it(`a model is read alike by parse, plain and fromText, and by their schemas for ${target}`, () => {
    const Stay = snakeCase({
      mainGuest: Guest,
      atPlace: tuple([Number, Boolean]),
      allPrices: dictionary(Code, Number),
      seenAt: listModel(Date),
    });
    const json = {
      main_guest: guest,
      at_place: [1, true],
      all_prices: { A: 2 },
      seen_at: ["2025-03-04T10:30:00.000Z"],
    };
    const text = { ...json, at_place: ["1", "yes"], all_prices: { A: " 2" } };
    const bad = [
      { main_guest: {} },
      { at_place: [1] },
      { at_place: [1, true, 1] },
      { all_prices: { A: "x" } },
      { seen_at: ["x"] },
    ];
    const inputs = [json, text, ...bad.map((change) => ({ ...json, ...change }))];
    const ajv = addFormats(new Validator({ strictTypes: false }));
    for (const [rule, good] of [
      [Stay, [json]],
      [plain(Stay), [json]],
      [fromText(Stay), [json, text]],
      [fromText(plain(Stay)), [json, text]],
    ]) {
      const Holder = recordModel({ stay: rule });
      const [isInput, isOutput] = ["input", "output"].map((side) =>
        ajv.compile(Holder["~standard"].jsonSchema[side]({ target })),
      );
      expect(inputs.filter((stay) => Holder.safeParse({ stay }).success)).toEqual(good);
      expect(inputs.filter((stay) => isInput({ stay }))).toEqual(good);
      expect(inputs.filter((stay) => isOutput({ stay }))).toEqual([json]);
      for (const stay of good) expect(jsonOf(Holder.parse({ stay }))).toEqual({ stay: json });
    }
  });
}
