import { assertOpen, attach, commit, rewrite } from "../change/change.js";
import type { Bag, Base, Class, Guard } from "../core/contract.js";
import { guardOf } from "../core/identity.js";
import { define, propertiesOf } from "../core/properties.js";
import { refuse } from "../core/refusal.js";
import { dispatch } from "../intercept/dispatch.js";

const PARAM_CHANGES = ["append", "delete", "set", "sort"] as const;

function hrefOf(url: object): string {
  return Reflect.get(URL.prototype, "href", url);
}

/** The URL's own live `searchParams`, with each change sent through the guard. */
function guardedParams(guard: Guard<URL>): URLSearchParams {
  const params: URLSearchParams = Reflect.get(URL.prototype, "searchParams", guard.storage);
  for (const name of Object.hasOwn(params, "set") ? [] : PARAM_CHANGES) {
    const operation = `searchParams.${name}`;
    const run = (...args: unknown[]): void =>
      rewrite(guard, operation, ({ searchParams }) => Reflect.apply(searchParams[name], searchParams, args));
    define(params, name, (...args: unknown[]) => dispatch(guard.self, operation, args, run));
  }
  return params;
}

function write(guard: Guard<URL>, key: PropertyKey, value: unknown): void {
  assertOpen(guard, "set");
  // The native setter's error for a bad `href` would show it.
  if (key === "href") commit(guard, "set", `${value}`);
  else rewrite(guard, "set", (draft) => Reflect.set(draft, key, value));
}

export function urlBase(): Base<URL> {
  const methods: Bag = {
    get searchParams() {
      return guardedParams(guardOf<Guard<URL>>(this));
    },
  };
  for (const [key, descriptor] of propertiesOf(URL.prototype)) {
    if (!descriptor.set) continue;
    Object.defineProperty(methods, key, {
      ...descriptor,
      set(this: object, value: unknown) {
        dispatch(this, "set", [key, value], (name: string, given: unknown) =>
          write(guardOf<Guard<URL>>(this), name, given),
        );
      },
    });
  }
  return {
    // URL's constructor takes narrower arguments than a Class promises.
    native: URL as unknown as Class,
    options: ["frozen"],
    keeps: [],
    methods,
    is: (input) => input instanceof URL,
    accept(input) {
      const text = input instanceof URL ? hrefOf(input) : input;
      try {
        if (typeof text === "string") return new URL(text);
      } catch {
        // Not passed on as a cause, because it holds the text.
      }
      return refuse("must be an absolute URL");
    },
    encode: hrefOf,
    jsonSchema: () => ({ type: "string", format: "uri" }),
    make: (value, type, extra) => attach(Reflect.construct(URL, [value.href], type.class), type, extra),
    plain: (self) => new URL(hrefOf(self)),
    write({ storage }, value) {
      Reflect.set(URL.prototype, "href", value.href, storage);
    },
  };
}
