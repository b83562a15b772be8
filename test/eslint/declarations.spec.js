// A project that gets its newtypes from a package's built declaration files.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { HERE, lintProject, makeProject } from "./support/project.js";

const compilerOptions = { strict: true, module: "NodeNext", target: "ES2023", types: [], skipLibCheck: true };

const LIBRARY = `import { family, NewType } from "newtyped";
export class Email extends NewType(String, { name: "Email" }) {}
export class Work extends NewType(Email, { name: "Work" }) {}
export const Quantity = NewType(Number, { name: "Quantity" });
export class Size extends NewType(String, { name: "Size", intern: true }) {}
export class Emails extends NewType(Array, { name: "Emails", items: Email }) {}
export class Sealed extends NewType(Emails, { name: "Sealed", frozen: true }) {}
export const Text = family((width: number) => NewType(String, { name: "Text", validate: (text) => text.length <= width }));
`;

const RIGHT = `import { Email, Emails, Quantity, Sealed, Size } from "shop";
const email = new Email("a");
export const results = [Size.parse("s") === Size.parse("s"), new Emails(["a"]).includes(email), !new Quantity(0).value];
export class Few extends Sealed { constructor(all: string[]) { super(all); if (all.length > 3) throw new Error(); } }
`;

const WRONG = [
  ["no-identity-comparison", 'export const same = new shop.Work("a") === new shop.Email("a");'],
  ["no-truthiness", "export const none = !new shop.Quantity(0);"],
  ["no-identity-lookup", 'export const texts = new Set([shop.Text(3).parse("a")]);'],
  ["require-sort-comparator", "export const sorted = [10, 9].map(shop.Quantity.parse).sort();"],
  ["require-plain-data", 'export const copy = () => structuredClone(new shop.Emails(["a"]));'],
  [
    "forward-extra-arguments",
    "export class Noted extends shop.Email { constructor(text: string, readonly note: string) { super(text); } }",
  ],
];

const FIXABLE = `import { Quantity, Size } from "shop";
function describe(size: Size) { switch (size) { case "s": return "small"; default: return "other"; } }
console.log(new Quantity(0) === 0, describe(Size.parse("s")));
`;

it("sees through declaration files, and its fixes compile and give the right answers", async () => {
  const project = makeProject("declarations", {
    "node_modules/shop/package.json": { name: "shop", type: "module", exports: "./dist/index.js" },
    "node_modules/shop/tsconfig.json": {
      compilerOptions: { ...compilerOptions, declaration: true, rootDir: "src", outDir: "dist" },
    },
    "node_modules/shop/src/index.ts": LIBRARY,
    "tsconfig.json": { compilerOptions },
    "right.ts": RIGHT,
    "wrong.ts": ['import * as shop from "shop";', ...WRONG.map(([, line]) => line)].join("\n"),
    "fixable.ts": FIXABLE,
  });
  const node = (...args) => execFileSync(process.execPath, args, { cwd: project, encoding: "utf8" });
  const tsc = join(HERE, "node_modules/typescript/bin/tsc");
  node(tsc, "-p", "node_modules/shop");
  rmSync(join(project, "node_modules/shop/src"), { recursive: true });

  const { reports } = await lintProject(project, { fix: true });
  assert.deepEqual(
    reports,
    WRONG.map(([rule, line]) => `wrong.ts: newtyped/${rule}: ${line}`),
  );
  node(tsc, "-p", ".");
  assert.equal(node("fixable.js"), "true small\n");
});
