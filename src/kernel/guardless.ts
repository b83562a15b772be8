// Most models have no guard of their own. They cannot change and have no extras, so a guard would hold nothing, and
// attaching one takes longer than the rest of making the instance. They get a private mark instead, which tells them
// from a cloning library's look-alikes. Code that asks for the guard of one is given a new guard each time.

class Returning {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: so that a subclass adds its private field to `target`
    return target;
  }
}

class Mark extends Returning {
  #isGuardless: undefined;

  static isOn(value: object): boolean {
    return #isGuardless in value;
  }
}

export const isGuardless: (value: object) => boolean = Mark.isOn;

/** Turns an object that has its class and its checked parts into a finished instance. */
export function sealWithoutGuard<T extends object>(storage: T): T {
  new Mark(storage);
  return Object.freeze(storage);
}
