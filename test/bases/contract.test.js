import { derive, intercept, NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { bases } from "../support/bases.js";
import { refusal, thrown } from "../support/fixtures.js";

for (const { base, good, other, bad, validate, spoil } of bases) {
  describe(`the contract, for ${base.name}`, () => {
    class Checked extends NewType(base, { name: "Checked", validate }) {}
    const holds = (instance, value) =>
      expect(String(unwrap(instance)) === String(value) && instance.equals(value)).toBe(true);

    it("makes instances of the class and the base", () => {
      for (const type of [Checked, NewType(base)]) {
        const instance = new type(good());
        expect([instance instanceof type, instance instanceof base, instance.constructor === type]).toEqual([
          true,
          true,
          true,
        ]);
        expect([Array.isArray(instance), ArrayBuffer.isView(instance)]).toEqual([
          Array.isArray(good()),
          ArrayBuffer.isView(good()),
        ]);
        expect(Object.keys(instance)).toEqual(base === Number || base === BigInt ? ["~value"] : Object.keys(good()));
        expect(Object.prototype.toString.call(instance)).toBe(Object.prototype.toString.call(good()));
      }
    });

    it("refuses a bad value on every way in", () => {
      expect(refusal(() => new Checked(bad()))).toMatchObject({ type: "Checked", operation: "new" });
      expect(refusal(() => Checked.parse(bad())).operation).toBe("parse");
      expect(refusal(() => derive(new Checked(good()), bad())).operation).toBe("derive");
      expect(Checked.safeParse(bad())).toEqual({ success: false, issues: [{ message: "is not valid" }] });
      expect(Checked["~standard"].validate(bad()).issues).toHaveLength(1);
    });

    it("gives issues, not throws, for hostile input", () => {
      const { proxy, revoke } = Proxy.revocable({}, {});
      revoke();
      for (const input of [undefined, null, true, Symbol("s"), () => {}, proxy, Promise.resolve()]) {
        expect(NewType(base).safeParse(input).success).toBe(false);
      }
    });

    it("shows rules a plain value and the extras", () => {
      const seen = [];
      const Spy = NewType(base, { validate: (value, ...extra) => void seen.push([value, extra]) });
      const instance = derive(new Spy(good(), "x"), good());
      spoil?.(instance);
      expect(seen).toHaveLength(spoil ? 3 : 2);
      for (const [value, extra] of seen)
        expect([Object.getPrototypeOf(value) === base.prototype, extra]).toEqual([true, ["x"]]);
    });

    it("keeps fields and private members out of the value", () => {
      class Member extends Checked {
        #secret = 7;
        label = "x";
        get secret() {
          return this.#secret;
        }
      }
      const instance = Member.parse(good());
      instance.label = "y";
      expect([instance.secret, instance.label, derive(instance, other()).label]).toEqual([7, "y", "x"]);
      expect(JSON.stringify(instance)).toBe(JSON.stringify(new Checked(good())));
    });

    it("unwraps to the plain value and parses its own JSON", () => {
      const instance = new Checked(good());
      expect(Object.getPrototypeOf(unwrap(instance))).toBe(base.prototype);
      holds(instance, good());
      holds(Checked.parse(JSON.parse(JSON.stringify(instance))), good());
    });

    it("shows a walk over its own properties nothing of its guard", () => {
      const instance = new Checked(good(), "extra");
      const parts = Reflect.ownKeys(instance).map((key) => instance[key]);
      expect(parts.filter((part) => part?.type === Object(part?.type))).toEqual([]);
    });

    it("shows its name to the runtime's inspector", () => {
      const inspect =
        globalThis.Bun?.inspect ?? globalThis.Deno?.inspect ?? globalThis.process?.getBuiltinModule("util").inspect;
      const instance = new Checked(good());
      expect(inspect ? inspect(instance) : instance[Symbol.for("nodejs.util.inspect.custom")](2, {}, String)).toMatch(
        /^(Proxy\()?Checked\(/,
      );
    });

    it("tells values apart", () => {
      expect(new Checked(good()).equals(new Checked(good()))).toBe(true);
      expect(new Checked(good()).equals(new Checked(other()))).toBe(false);
      expect(new Checked(good()).equals(NewType(base, {}).parse(good()))).toBe(false);
      expect(new Checked(good())).toEqual(new Checked(good()));
      expect(new Checked(good())).not.toEqual(new Checked(other()));
    });

    if (!spoil) return;

    it("refuses a bad change whole", () => {
      const instance = new Checked(good());
      refusal(() => spoil(instance));
      holds(instance, good());
    });

    it("changes as its base does when nothing forbids it", () => {
      for (const type of [
        NewType(base),
        NewType(base, { validate: () => true }),
        NewType(base, { normalize: (value) => value }),
      ]) {
        const [instance, model] = [new type(good()), good()];
        spoil(instance);
        spoil(model);
        holds(instance, model);
      }
    });

    it("shares nothing with its input, with unwrap's result or with a rule", () => {
      const kept = [good()];
      const keep = (value) => kept[kept.push(value) - 1];
      const instance = new (NewType(Checked, { normalize: keep, validate: (value) => !!keep(value) }))(kept[0]);
      for (const value of [...kept, unwrap(instance)]) spoil(value);
      holds(instance, good());
    });

    it("can be frozen, for good", () => {
      const Frozen = NewType(Checked, { frozen: true });
      for (const instance of [new Frozen(good()), NewType(Frozen, { frozen: false }).parse(good())]) {
        expect(thrown(() => spoil(instance), TypeError).message).toContain("frozen");
        thrown(() => transaction(instance, () => {}), TypeError);
        holds(instance, good());
      }
    });

    it("reports a change to an interceptor, which cannot skip the rules", () => {
      const instance = new Checked(good());
      const targets = [];
      const stop = intercept(Checked, (call, next) => {
        targets.push(call.target === instance);
        return next();
      });
      refusal(() => spoil(instance));
      stop();
      refusal(() => spoil(instance));
      expect(targets).toEqual([true]);
    });
  });
}
