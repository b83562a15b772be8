// Finds the packages that the plugin runs on. CommonJS, because `require` can try several places and fail with advice.
import type * as Utils from "@typescript-eslint/utils";
import type * as TypeScript from "typescript";

// Declared here, so that the rest of the source is compiled without Node's types.
declare const __dirname: string;
declare const require: {
  (path: string): unknown;
  resolve(name: string, options: { paths: string[] }): string;
};

function locate(name: string, from: string): string | undefined {
  try {
    return require.resolve(name, { paths: [from] });
  } catch (error) {
    if (Object(error).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}

// Through typescript-eslint if it is there: a strict installer shows its dependencies to no other package.
const umbrellaPath = locate("typescript-eslint", __dirname);
const utilsPath = locate("@typescript-eslint/utils", umbrellaPath ?? __dirname);
if (!utilsPath) {
  throw new Error(
    "newtyped/eslint cannot find typescript-eslint or @typescript-eslint/utils. " +
      "Install them beside newtyped: npm install --save-dev eslint typescript-eslint",
  );
}

// The copy that the parser uses, because the numbers behind the compiler's flags differ between versions.
const compilerPath = locate("typescript", utilsPath);
// The casts here and below: `require` knows nothing of what it loads.
const ts = (compilerPath && require(compilerPath)) as typeof TypeScript | undefined;
if (!ts?.TypeFlags) {
  throw new Error(
    `newtyped/eslint found ${ts ? `TypeScript ${ts.version}, which typescript-eslint cannot use` : "no TypeScript"}. ` +
      "Install a version that it supports: npm install --save-dev typescript@~6.0",
  );
}

export = { ts, utils: require(utilsPath) as typeof Utils };
