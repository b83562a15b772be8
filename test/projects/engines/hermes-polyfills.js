// The built-ins that the package uses and Hermes 0.12, from 2022, lacks.

Object.defineProperty(Array.prototype, "at", {
  configurable: true,
  writable: true,
  value(index) {
    return this[index < 0 ? this.length + index : index];
  },
});

// Holding on to the target is allowed: no engine promises to collect it.
globalThis.WeakRef = class {
  constructor(target) {
    this.deref = () => target;
  }
};
