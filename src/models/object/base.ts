// The base of records and dictionaries. changeable/object/base.ts adds what an object that can change needs.

import { equal } from "../../data/equal.js";
import { MEMBERS } from "../../data/members.js";
import type { Class, ContainerBase, ContainerType, Extra, Reader, RecordLayout, Type } from "../../kernel/contract.js";
import { sealWithoutGuard } from "../../kernel/guardless.js";
import { guardOf, NO_EXTRA, showGuard, typeOf } from "../../kernel/identity.js";
import { keptKeysOf, setKeptKeys } from "../../kernel/kept-keys.js";
import { seal } from "../../kernel/lock.js";
import { FLAG } from "../../kernel/options.js";
import { asBag, type Bag, define, install, isObject, isPlainObject, put } from "../../kernel/properties.js";
import { guardOfProxy } from "../../kernel/proxy-guard.js";
import { nest, type Refusal, refuse } from "../../kernel/refusal.js";
import { ALIASES, readingAliases } from "../../parts/aliases.js";
import { containerBase, type FastConversion } from "../../parts/container-rules.js";
import { reservedKey } from "../../parts/dictionary-keys.js";
import { EARLIER, readingEarlierForms } from "../../parts/earlier.js";
import { fastReader } from "../../parts/fast-reader.js";
import { generalReader } from "../../parts/general-reader.js";
import { modelKeeper } from "../../parts/model-keeper.js";
import { FIELDS, RULE } from "../../parts/part-rule.js";
import { UNKNOWN_KEYS } from "../../parts/unknown-keys.js";
import { FIELD_RULES } from "../../parts/validate-fields.js";
import { guardGetter } from "../passing-guard.js";
import { fieldLoop, mapObject } from "./fields.js";
import { ObjectGuard } from "./guard.js";
import { describeObject } from "./json-schema.js";
import { layoutOf } from "./layout.js";

/** A plain object, or one such as `process.env`, whose prototype is there but has no name and no members. */
export function isRecord(input: unknown): input is Bag {
  if (isPlainObject(input)) return true;
  const prototype: unknown = isObject(input) && Object.getPrototypeOf(input);
  if (!isPlainObject(prototype) || Reflect.ownKeys(prototype).length !== 1) return false;
  return Object.hasOwn(prototype, "constructor") && !Object(prototype.constructor).name;
}

export function notARecord(): Refusal {
  return refuse("type", "must be a plain object", "object");
}

/** The value is the enumerable string keys. Members of the user's class are kept beside it, not enumerable. */
function copyInto(target: Bag, source: Bag): Bag {
  for (const key of Object.keys(source)) put(target, key, source[key]);
  return target;
}

function accept(input: unknown, type: Type<Bag>): Bag | Refusal {
  if (!isRecord(input)) return notARecord();
  // Spreading is fastest, but takes symbol keys along, which no rule may come to rely on.
  const value = Object.getOwnPropertySymbols(input).length ? copyInto({}, input) : { ...input };
  let refusal: Refusal | undefined;
  for (const key of layoutOf(type).reserved) if (Object.hasOwn(value, key)) refusal = nest(refusal, reservedKey(), key);
  return refusal ?? value;
}

/** Where no rule is going to see the value, its fields go straight into what will be the instance's storage. */
const fastConversion: FastConversion = ({ fields }, { unknownKeys }) => {
  if (!fields) return undefined;
  const read = fieldLoop(fields, unknownKeys === "drop");
  return (input, type, _extra, _origin, context) => {
    if (!isRecord(input)) return notARecord();
    // The type is one of this base.
    const layout = layoutOf(type as Type<Bag>);
    return read(input, context, type.isHolder ? { assigns: layout.assigns } : layout);
  };
};

/** What `JSON.parse` and an object literal make. It can be no instance, and so needs no unwrapping. */
export function isLiteralObject(input: unknown): input is Bag {
  return isObject(input) && Object.getPrototypeOf(input) === Object.prototype;
}

function fieldsReader(type: ContainerType<Bag>): Reader {
  const { fields } = type.parts;
  FAST_PATH: if (fields && type.options.unknownKeys !== "keep")
    return fastReader(type, fieldLoop(fields, type.options.unknownKeys === "drop"), layoutOf(type));
  return generalReader(type);
}

/** An object of the type's class with the keys of `value`, which may be such an object already. */
export function storageOf(value: Bag, { assigns, Storage }: RecordLayout): Bag {
  if (value instanceof Storage) return value;
  return setKeptKeys((assigns ? Object.assign : copyInto)(new Storage(), value), keptKeysOf(value));
}

export function makeSealedObject(value: Bag, type: ContainerType<Bag>, extra: Extra): object {
  const layout = layoutOf(type);
  const { canFreeze } = layout;
  const storage = storageOf(value, layout);
  FAST_PATH: if (canFreeze && type.parts.keepsOwnOutput && !extra.length) return sealWithoutGuard(storage);
  const guard = new ObjectGuard(storage, type, extra, !canFreeze);
  if (canFreeze) Object.freeze(showGuard(guard).storage);
  return seal(guard).self;
}

function plain(self: object): Bag {
  const guard = guardOfProxy(self) ?? guardOf(self);
  // Through another library's Proxy, if one stands in front: it wants to see the reads.
  if (guard?.self !== self) return copyInto({}, asBag(self));
  // Spreading is fastest, but takes symbol keys along, which only a Proxy or a freeze keeps out.
  const storage = asBag(guard.storage);
  return storage !== self || guard.sealed ? { ...storage } : copyInto({}, storage);
}

function withoutUndefined(value: Bag): Bag {
  return Object.values(value).includes(undefined)
    ? Object.fromEntries(Object.entries(value).filter(([, item]) => item !== undefined))
    : value;
}

export function objectBase(): ContainerBase<Bag> {
  const methods = {
    // Without a Proxy, `Object.assign(instance, JSON.parse(text))` could replace the prototype.
    get __proto__(): unknown {
      return Object.getPrototypeOf(this);
    },
    set __proto__(value: unknown) {
      define(this, "__proto__", value, true);
    },
  };
  install(
    methods,
    guardGetter((self) => new ObjectGuard(asBag(self), typeOf(self), NO_EXTRA, false), guardOfProxy),
  );
  return {
    ...containerBase(modelKeeper, fastConversion),
    // Object's prototype is no Bag to the compiler.
    native: Object as unknown as Class,
    options: {
      fields: FIELDS,
      keys: RULE,
      items: RULE,
      aliases: ALIASES,
      validateFields: FIELD_RULES,
      unknownKeys: UNKNOWN_KEYS,
      earlier: EARLIER,
      frozen: FLAG,
      deep: FLAG,
      members: MEMBERS,
    },
    container: "object",
    keeps: [],
    methods,
    // tRPC would take `create` for a parser.
    setUpRoot: (root) => Object.setPrototypeOf(root, Function.prototype),
    is: isRecord,
    accept,
    make: makeSealedObject,
    reader: (type: ContainerType<Bag>) => readingEarlierForms(type, readingAliases(type, fieldsReader(type))),
    // MongoDB's driver would write `undefined` as `null`, which an optional field refuses.
    toBSON: withoutUndefined,
    plain,
    equal: (a, b) => equal(a, isPlainObject(b) ? b : { ...asBag(b) }),
    jsonSchema: describeObject,
    mapParts: mapObject,
    // `Object.values` is several times slower on objects that nothing has listed the keys of.
    partsOf({ storage }) {
      const parts = Object.keys(storage).map((key) => storage[key]);
      const kept = keptKeysOf(storage);
      return kept ? parts.concat(Object.values(kept)) : parts;
    },
  };
}
