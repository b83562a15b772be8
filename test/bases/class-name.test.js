// biome-ignore-all lint/complexity/noThisInStatic: these tests are about what a static finds as `this`
import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";

class Entity {
  static get table() {
    return this.name.toLowerCase();
  }
  static label() {
    return this.name;
  }
  static query() {
    return `${this.label()} from ${this.table}`;
  }
  static async create() {
    await null;
    return new this(this.name);
  }
  constructor(kind) {
    this.kind = kind;
  }
  get title() {
    return this.constructor.name;
  }
  toString() {
    return `${this.constructor.name}(${this.kind})`;
  }
  isSameClass(other) {
    return other.constructor === this.constructor;
  }
}

class User extends NewType(Entity) {}
class Admin extends User {}

describe("the name that a base's code reads", () => {
  it("is the subclass's in a static", async () => {
    expect([User.label(), Admin.label(), Entity.label()]).toEqual([User.name, Admin.name, Entity.name]);
    expect(Admin.query()).toBe(`${Admin.name} from ${Admin.name.toLowerCase()}`);
    const admin = await Admin.create();
    expect([admin instanceof Admin, admin.kind]).toEqual([true, Admin.name]);
  });

  it("is the subclass's in a method and a getter", () => {
    const admin = new Admin(new Entity("a"));
    expect([`${admin}`, admin.title]).toEqual([`${Admin.name}(a)`, Admin.name]);
  });

  it("leaves the base itself to code that reads no class's name", () => {
    expect(new User(new Entity("a")).isSameClass(new Entity("b"))).toBe(true);
    class Person {
      name = "ada";
      static isBase() {
        return this === Person;
      }
      greet() {
        return this.name;
      }
    }
    expect(NewType(Person).isBase()).toBe(true);
  });
});
