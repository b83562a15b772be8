// Packs a copy of the checkout, and uses the result as a new user would.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

const scratch = mkdtempSync(join(tmpdir(), "newtyped-"));
const checkout = join(scratch, "checkout");
const tour = transformSync(readFileSync("examples/tour.ts", "utf8"), { loader: "ts" }).code;
let tarball;

// Without npm's own variables, which would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });

function install(name, source) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  writeFileSync(join(project, "tour.js"), tour);
  run(project, "npm", "install", "--prefer-offline", source);
  return project;
}

beforeAll(() => {
  for (const path of [
    "src",
    "scripts/build.js",
    "package.json",
    "package-lock.json",
    "tsconfig.json",
    "README.md",
    "LICENSE",
  ]) {
    cpSync(path, join(checkout, path), { recursive: true });
  }
  run(checkout, "git", "init");
  run(checkout, "git", "add", ".");
  run(checkout, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Test");
  symlinkSync(resolve("node_modules"), join(checkout, "node_modules"));
  run(checkout, "npm", "pack", "--pack-destination", scratch);
  tarball = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
});
afterAll(() => rmSync(scratch, { recursive: true }));

describe("the packed package", () => {
  let project;
  beforeAll(() => {
    project = install("from-tarball", tarball);
  });

  it("passes publint and attw", () => {
    // Each also exits with an error on a problem, which makes `run` throw.
    expect(run(".", "node_modules/.bin/publint", "run", tarball, "--strict")).toContain("All good");
    expect(run(".", "node_modules/.bin/attw", tarball, "--profile", "esm-only")).toContain("🟢 (ESM)");
  });

  it("runs the tour, with no peer installed", () => {
    const output = run(project, process.execPath, "tour.js", "you@host", "nonsense");
    for (const line of ["Email('grace@host')", "refused: new Email(): must look like user@host", "Percent(75)"])
      expect(output).toContain(line);
    expect(existsSync(join(project, "node_modules/zod"))).toBe(false);
  });

  it("gives require and import the same copy", () => {
    const script = 'import("newtyped").then(({ NewType }) => console.log(NewType === require("newtyped").NewType))';
    expect(run(project, process.execPath, "--input-type=commonjs", "-e", script)).toMatch(/true/);
  });

  for (const compiler of ["typescript", "typescript-5"]) {
    it(`lets ${compiler} write a user's declarations, with no DOM or Node types`, () => {
      writeFileSync(
        join(project, "types.ts"),
        `import { family, NewType, transaction, unwrap } from "newtyped";
        class Money { plus(_other: Money): Money { return this; } }
        export class Email extends NewType(String, { name: "Email", exclude: ["slice"] }) {}
        export class Work extends NewType(Email, { name: "Work", exclude: ["trim"] }) {}
        export class Price extends NewType(Money, { name: "Price" }) {}
        export class Team extends NewType(Object, { fields: { lead: Email, all: NewType(Set, { items: Work }) } }) {}
        export const Frozen = NewType(Team, { fields: { lead: Work }, frozen: true });
        export const others = [NewType(Number, {}), NewType(BigInt), NewType(Date, { frozen: true }), NewType(Uint8Array), NewType(Array, { items: Email }), NewType(Map, { keys: Email })] as const;
        export const Sized = family((size: number) => class extends NewType(String, { validate: (text) => text.length === size }) {});
        export const plain = unwrap(transaction(Team.parse(0), () => {}));
        export const generic = <T extends Email>(email: T) => [unwrap(email), email.trim(), Email.schema()] as const;`,
      );
      const options = ["--strict", "--declaration", "--module", "nodenext", "--lib", "es2022", "--target", "es2022"];
      expect(run(project, process.execPath, resolve(`node_modules/${compiler}/bin/tsc`), ...options, "types.ts")).toBe(
        "",
      );
      expect(readFileSync(join(project, "types.d.ts"), "utf8")).not.toMatch(/\bany\b|dist\//);
    });
  }
});

it("installs from a git URL", () => {
  const project = install("from-git", `git+${pathToFileURL(checkout)}`);
  expect(run(project, process.execPath, "tour.js")).toContain("Email('grace@example.com')");
}, 300_000);
