import { attach, change } from "../../change/change.js";
import { isAccessor, ProxyGuard } from "../../change/proxy-guard.js";
import type { Bag, Base, Class, Part, Type } from "../../core/contract.js";
import { guardOf } from "../../core/identity.js";
import { asBag, assignOwn, copySlot, define, isPlainObject, put } from "../../core/properties.js";
import { Refusal, refuse } from "../../core/refusal.js";
import { admit } from "../../parts/convert.js";

const stray: Part = () => refuse("is not a known field");

function ruleFor({ fields }: Type<Bag>, key: string): Part | undefined {
  return fields && (fields.get(key) ?? stray);
}

/** The value is the enumerable string keys. Members of the user's class are kept beside it, not enumerable. */
function copyInto(target: Bag, source: Bag): Bag {
  for (const key of Object.keys(source)) put(target, key, source[key]);
  return target;
}

class ObjectGuard extends ProxyGuard<Bag> {
  isSlot(key: string, defining?: boolean): boolean {
    const { type, storage } = this;
    if (Object.hasOwn(storage, key)) return Object.prototype.propertyIsEnumerable.call(storage, key);
    if (type.fields?.has(key)) return true;
    // Where any key is welcome, `this.count = 1` is data, and only a declared field is a member.
    const isMember = type.members.has(key) && (defining || type.fields || type.options.frozen);
    return !isMember && !isAccessor(type, key);
  }

  override defineMember(key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    // A member that became enumerable would join the value unchecked. The Proxy may not report a property that it
    // was asked to make enumerable and fixed, so that is refused.
    if (descriptor.enumerable && descriptor.configurable === false) return false;
    return super.defineMember(key, { ...descriptor, enumerable: false });
  }

  setSlot(key: string, given: unknown): void {
    this.edit("set", key, admit(this, "set", given, ruleFor(this.type, key), key), true);
  }

  deleteSlot(key: string): void {
    if (!Object.hasOwn(this.storage, key)) return;
    // The field's rule decides whether it may be missing, and may fill in a default.
    const fallback = admit(this, "delete", undefined, ruleFor(this.type, key), key);
    this.edit("delete", key, fallback, fallback !== undefined);
  }

  edit(operation: string, key: string, item: unknown, present: boolean): void {
    const { storage } = this;
    change(
      this,
      operation,
      (value) => (present ? put(value, key, item) : delete value[key]),
      present ? (trial) => copySlot(trial, key, storage) : undefined,
    );
  }
}

export function objectBase(): Base<Bag> {
  return {
    // Object's prototype is no Bag to the compiler.
    native: Object as unknown as Class,
    options: ["fields", "frozen"],
    keeps: [],
    // tRPC would take `create` for a parser.
    statics: "none",
    methods: {
      // Without a Proxy, `Object.assign(instance, JSON.parse(text))` could replace the prototype.
      get __proto__(): unknown {
        return Object.getPrototypeOf(this);
      },
      set __proto__(value: unknown) {
        define(this, "__proto__", value, true);
      },
    },
    is: isPlainObject,
    accept(input) {
      if (!isPlainObject(input)) return refuse("must be a plain object");
      // Spreading is quickest, but takes symbol keys along, which no rule may come to rely on.
      return Object.getOwnPropertySymbols(input).length ? copyInto({}, input) : { ...input };
    },
    jsonSchema({ fields }, describe) {
      if (!fields) return { type: "object" };
      const keys = [...fields.keys()];
      const required = keys.filter((key) => fields.get(key)?.(undefined) instanceof Refusal);
      const describeField = (key: string) =>
        describe(({ fields = {} }) => (Object.hasOwn(fields, key) ? fields[key] : undefined));
      return {
        type: "object",
        properties: Object.fromEntries(keys.map((key) => [key, describeField(key)])),
        // OpenAPI 3.0 forbids an empty list.
        ...(required.length > 0 && { required }),
        additionalProperties: false,
      };
    },
    make(value, type, extra) {
      const { prototype } = type.class;
      // Whether every possible key is known not to be inherited.
      type.memo ??= !!type.fields && ![...type.fields.keys()].some((key) => key in prototype);
      const storage = (type.memo ? assignOwn : copyInto)(Object.create(prototype), value);
      return type.guarded ? new ObjectGuard(storage, type, extra).self : attach(storage, type, extra);
    },
    plain(self) {
      const guard = guardOf<ObjectGuard | undefined>(self);
      // Through another library's Proxy, if one stands in front: it wants to see the reads.
      return copyInto({}, guard?.self === self ? guard.storage : asBag(self));
    },
    mapParts(value, type, visit) {
      let missing = type.fields?.size;
      for (const key of Object.keys(value)) {
        const part = ruleFor(type, key);
        if (missing && part !== stray) missing--;
        value[key] = visit(value[key], part, key);
      }
      for (const [key, part] of (missing && type.fields) || []) {
        const fallback = Object.hasOwn(value, key) ? undefined : visit(undefined, part, key);
        if (fallback !== undefined) put(value, key, fallback);
      }
      return value;
    },
    write({ storage }, value) {
      for (const key of Object.keys(storage)) delete storage[key];
      copyInto(storage, value);
    },
  };
}
