// Builds the library three times. With `--if-stale`, a build that is up to date is left as it is.
//
// - dist/ has an ES module for each source file, so that a bundler can drop what is not imported.
// - dist/node/ has the same in a few files, which Node loads in a fraction of the time. All entries share its chunks.
// - dist/cjs/ is CommonJS. Node and bundlers take ES modules for `require` too, so that a program holds one copy. This is
//   for loaders that cannot, such as Jest's.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { hashOfInputs, isBuiltFrom, stampBuild } from "./build-stamp.js";

function compile(...options) {
  // By path: with two versions of TypeScript installed, `.bin/tsc` may be either.
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", ".", ...options], { stdio: "inherit" });
}

/** Adds a last statement to a built file. The comment that names its source map has to stay at the end. */
function appendStatement(file, statement) {
  writeFileSync(file, readFileSync(file, "utf8").replace(/^\/\/# sourceMappingURL=/m, `${statement}\n$&`));
}

// Taken first, so that an edit during the build makes it stale.
const inputs = hashOfInputs();
if (process.argv.includes("--if-stale") && isBuiltFrom(inputs)) process.exit();

rmSync("dist", { recursive: true, force: true });
compile();
const declarations = readdirSync("dist", { recursive: true }).filter((path) => path.endsWith(".d.ts"));

// The first pass has checked the types and written the declarations, which is most of the work.
compile(
  ...["--outDir", "dist/cjs", "--module", "commonjs", "--moduleResolution", "bundler"],
  ...["--verbatimModuleSyntax", "false", "--declaration", "false", "--declarationMap", "false", "--noCheck"],
);
for (const path of declarations) {
  cpSync(`dist/${path}`, `dist/cjs/${path}`);
  // The copy lies one folder further from the source.
  const map = JSON.parse(readFileSync(`dist/${path}.map`, "utf8"));
  const sources = map.sources.map((source) => `../${source}`);
  writeFileSync(`dist/cjs/${path}.map`, JSON.stringify({ ...map, sources }));
}

const { sideEffects, exports } = JSON.parse(readFileSync("package.json", "utf8"));

const nodeFiles = Object.values(exports).flatMap(({ "module-sync": file }) =>
  file?.startsWith("./dist/node/") ? file : [],
);
buildSync({
  entryPoints: nodeFiles.map((file) => file.replace(/^\.\/dist\/node\/(.*)\.js$/, "src/$1.ts")),
  outbase: "src",
  outdir: "dist/node",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  target: "es2022",
  sourcemap: true,
  sourcesContent: false,
});

writeFileSync("dist/cjs/package.json", `${JSON.stringify({ type: "commonjs", sideEffects })}\n`);

// `require` has to return the lint plugin itself, because ESLint refuses two different objects under one name.
// The source cannot say so: TypeScript before 5.6 could not read such an export in the declarations.
appendStatement("dist/eslint/index.js", 'export { plugin as "module.exports" };');
appendStatement("dist/cjs/eslint/index.js", "module.exports = plugin;");

stampBuild(inputs);
