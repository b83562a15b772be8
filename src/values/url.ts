import { isUrl } from "../data/kinds.js";
import { PARAM_CHANGES } from "../data/read-only.js";
import type { Class, LeafBase, LeafGuard } from "../kernel/contract.js";
import { dispatch } from "../kernel/dispatch.js";
import { requireGuard } from "../kernel/identity.js";
import { type Bag, define, propertiesOf } from "../kernel/properties.js";
import { refuse } from "../kernel/refusal.js";
import { modelKeeper } from "../parts/model-keeper.js";
import { changeLeaf, editLeaf, finishLeaf, leafBase } from "./leaf.js";

function hrefOf(url: object): string {
  return Reflect.get(URL.prototype, "href", url);
}

/** The URL's own live `searchParams`, with each change sent through the guard. */
function guardedParams(guard: LeafGuard<URL>): URLSearchParams {
  const params: URLSearchParams = Reflect.get(URL.prototype, "searchParams", guard.storage);
  for (const name of Object.hasOwn(params, "set") ? [] : PARAM_CHANGES) {
    const operation = `searchParams.${name}`;
    const run = (...args: unknown[]): unknown =>
      editLeaf(guard, operation, ({ searchParams }) => Reflect.apply(searchParams[name], searchParams, args));
    define(params, name, (...args: unknown[]) => dispatch(guard.self, operation, args, run));
  }
  return params;
}

function assign(guard: LeafGuard<URL>, key: PropertyKey, value: unknown): void {
  // The native setter's error for a bad `href` would show it.
  if (key === "href") changeLeaf(guard, "set", () => `${value}`);
  else editLeaf(guard, "set", (draft) => Reflect.set(draft, key, value));
}

export function urlBase(): LeafBase<URL> {
  const methods: Bag = {
    get searchParams() {
      return guardedParams(requireGuard(this, "searchParams"));
    },
  };
  for (const [key, descriptor] of propertiesOf(URL.prototype)) {
    if (!descriptor.set) continue;
    Object.defineProperty(methods, key, {
      ...descriptor,
      configurable: true,
      set(this: object, value: unknown) {
        dispatch(this, "set", [key, value], (name: string, given: unknown) =>
          assign(requireGuard(this, "set"), name, given),
        );
      },
    });
  }
  return {
    ...leafBase(modelKeeper),
    // URL's constructor takes narrower arguments than a Class promises.
    native: URL as unknown as Class,
    keeps: [],
    methods,
    is: isUrl,
    accept(input) {
      const text = isUrl(input) ? hrefOf(input) : input;
      try {
        if (typeof text === "string") return new URL(text);
      } catch {
        // Not passed on as a cause, because it holds the text.
      }
      return refuse(typeof text === "string" ? "format" : "type", "must be an absolute URL", "url");
    },
    make: (value, type, extra, context) =>
      finishLeaf(Reflect.construct(URL, [value.href], type.class), type, extra, context),
    plain: (self) => new URL(hrefOf(self)),
    encode: hrefOf,
    jsonSchema: () => ({ type: "string", format: "uri" }),
    write({ storage }, value) {
      Reflect.set(URL.prototype, "href", value.href, storage);
    },
  };
}
