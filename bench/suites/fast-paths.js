// What each fast path saves: the same work on the library as it is, and with that one labelled statement dropped.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { FAST_PATHS } from "../fast-paths.js";
import { compare, each } from "../harness.js";

const LABEL = "FAST_PATH:";
const OUT = ".cache/fast-paths";
const INPUTS = Array.from({ length: 1000 }, (_, i) => i + 1);

const labelled = readdirSync("dist", { recursive: true })
  .filter((file) => file.endsWith(".js") && !/^(cjs|node)\b/.test(file))
  .flatMap((file) =>
    readFileSync(`dist/${file}`, "utf8")
      .split(LABEL)
      .slice(1)
      .map((_, at) => `${file.replaceAll("\\", "/")} ${at + 1}`),
  );
const unmeasured = labelled.filter((place) => !FAST_PATHS[place]);
if (unmeasured.length > 0) throw new Error(`bench/fast-paths.js has no work for: ${unmeasured.join(", ")}`);

let copies = 0;

/** A copy of the library that no other row has warmed, without the fast path at `place` if one is given. */
async function loadLibrary(place = "") {
  const [file, position] = place.split(" ");
  const markForDropping = ({ path }) => {
    let seen = 0;
    const relabel = () => (++seen === Number(position) ? "DROPPED:" : LABEL);
    return path === resolve("dist", file)
      ? { contents: readFileSync(path, "utf8").replaceAll(LABEL, relabel) }
      : undefined;
  };
  const { outputFiles } = await build({
    entryPoints: ["dist/index.js"],
    bundle: true,
    format: "esm",
    write: false,
    dropLabels: ["DROPPED"],
    plugins: [{ name: "mark", setup: ({ onLoad }) => onLoad({ filter: /\.js$/ }, markForDropping) }],
  });
  const outfile = `${OUT}/${++copies}.js`;
  writeFileSync(outfile, outputFiles[0].contents);
  return import(pathToFileURL(outfile));
}

/** Uses other types of the same kind first. The library's code is shared, and one type alone would flatter it. */
function warmed(library, setUp) {
  for (let other = 0; other < 8; other++) INPUTS.forEach(setUp(library));
  return each(INPUTS, setUp(library));
}

mkdirSync(OUT, { recursive: true });
for (const place of labelled) {
  const [work, setUp] = FAST_PATHS[place];
  await compare(`Fast path: ${work}`, INPUTS.length, {
    "with it": warmed(await loadLibrary(), setUp),
    "without it": warmed(await loadLibrary(place), setUp),
  });
}
