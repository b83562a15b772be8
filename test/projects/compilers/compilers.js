// Each way in which users compile their classes. A compiler takes the path of a module and returns the module's code.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import * as babel from "@babel/core";
import * as swc from "@swc/core";
import * as esbuild from "esbuild";
import * as terser from "terser";
import * as vite from "vite";

const read = (file) => readFileSync(file, "utf8");

/** For the compilers that have no minifier of their own. */
const terserIf = async (minify, code) => (minify ? (await terser.minify(code, { module: true })).code : code);

const withTsc = (target) => (file, minify) => {
  const outDir = mkdtempSync("node_modules/.tsc-");
  const options = ["--allowJs", "--noCheck", "--noResolve", "--ignoreConfig", "--module", "esnext", "--target", target];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", file, ...options, "--outDir", outDir]);
  const code = read(join(outDir, basename(file)));
  rmSync(outDir, { recursive: true });
  return terserIf(minify, code);
};

const withEsbuild = (target) => async (file, minify) =>
  (await esbuild.transform(read(file), { format: "esm", target, minify })).code;

const withSwc = (target) => async (file, minify) => {
  const minifier = minify ? { compress: true, mangle: true, module: true } : undefined;
  return (await swc.transform(read(file), { swcrc: false, minify, jsc: { target, minify: minifier } })).code;
};

const withBabel = (targets, loose) => async (file, minify) => {
  const presets = [["@babel/preset-env", { targets, loose, modules: false }]];
  return terserIf(minify, (await babel.transformAsync(read(file), { presets, configFile: false })).code);
};

const withVite = (target) => async (file, minify) => {
  const { output } = await vite.build({
    configFile: false,
    logLevel: "silent",
    build: {
      target,
      minify,
      write: false,
      modulePreload: false,
      rolldownOptions: { input: file, external: ["newtyped"], preserveEntrySignatures: "strict" },
    },
  });
  return output[0].code;
};

export const compilers = {
  "tsc for ES2022": withTsc("es2022"),
  "tsc for ES2020": withTsc("es2020"),
  "esbuild for ES2022": withEsbuild("es2022"),
  "esbuild for ES2020": withEsbuild("es2020"),
  "SWC for ES2022": withSwc("es2022"),
  "SWC for ES2020": withSwc("es2020"),
  "SWC for ES5": withSwc("es5"),
  "Babel for Chrome 70": withBabel("chrome 70", false),
  "Babel for Chrome 70, loose": withBabel("chrome 70", true),
  "Babel for ES5": withBabel("ie 11", false),
  "Vite for ES2022": withVite("es2022"),
  "Vite for ES2020": withVite("es2020"),
};
