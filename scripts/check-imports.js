// Fails if a file in src/ imports from a layer that comes later than its own, or if imports form a cycle. Imports of
// types count too.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { pathToFileURL } from "node:url";

/** Each may import from itself and from those before it. docs/layout.md gives their jobs. */
const LAYERS = [
  // Values and models, and the two entries that have nothing else.
  ...["types", "kernel", "data", "schema", "parts", "values", "models", "shapes", "constraints", "text", "forms"],
  ...["wire", "plain", "compile", "primitives.ts", "models.ts"],
  // All that changes in place, and the main entry.
  ...["changeable", "drafts", "classes", "any-base.ts", "index.ts"],
  ...["adapters", "fast-check", "eslint"],
];

/** The one cycle that is allowed, between two files of types alone: a type has rules, and a rule may be a type. */
const TYPE_TO_RULE = ["kernel/contract.ts", "kernel/rule.ts"];

function importsOf(file, source) {
  const targets = [...source.matchAll(/^(?:import|export|\}).*?["'](\.[^"']*)\.js["'];$/gm)];
  return targets.map(([, target]) => `${posix.join(posix.dirname(file), target)}.ts`);
}

function findCycle(graph, path, cleared) {
  const file = path.at(-1);
  if (cleared.has(file)) return undefined;
  if (path.indexOf(file) < path.length - 1) return path.slice(path.indexOf(file));
  for (const next of graph.get(file) ?? []) {
    if (file === TYPE_TO_RULE[0] && next === TYPE_TO_RULE[1]) continue;
    const cycle = findCycle(graph, [...path, next], cleared);
    if (cycle) return cycle;
  }
  cleared.add(file);
  return undefined;
}

/** What is wrong with some sources, which are given by their paths within src/. */
export function problemsIn(sources) {
  const graph = new Map(Object.entries(sources).map(([file, source]) => [file, importsOf(file, source)]));
  const rank = (file) => LAYERS.indexOf(file.split("/")[0]);
  const baseOf = (file) => /^(?:models|changeable)\/([^/]+)\//.exec(file)?.[1];
  const problems = [];
  for (const [file, targets] of graph) {
    if (rank(file) < 0) problems.push(`${file} is in no layer`);
    for (const target of targets) {
      if (rank(target) > rank(file)) problems.push(`${file} imports ${target}, from a later layer`);
      if (baseOf(file) && baseOf(target) && baseOf(file) !== baseOf(target)) {
        problems.push(`${file} imports ${target}, from another base`);
      }
    }
  }
  const cleared = new Set();
  const cycle = [...graph.keys()].reduce((found, file) => found ?? findCycle(graph, [file], cleared), undefined);
  return cycle ? [...problems, `a cycle: ${cycle.join(" -> ")}`] : problems;
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const files = readdirSync("src", { recursive: true }).filter((path) => path.endsWith(".ts"));
  const sources = files.map((path) => [path.replaceAll("\\", "/"), readFileSync(`src/${path}`, "utf8")]);
  const problems = problemsIn(Object.fromEntries(sources));
  console.log(problems.join("\n") || `The imports of ${files.length} files point the right way, and form no cycle.`);
  if (problems.length > 0) process.exitCode = 1;
}
