// `npm run example text/email` runs one example; without a name it lists them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const name = process.argv[2];
const file = `examples/${name}.ts`;

if (existsSync(file)) await import(pathToFileURL(file).href);
else {
  if (name) process.exitCode = 1;
  const lines = [`${name ? `There is no example "${name}". ` : ""}Run one with: npm run example <name>`, ""];
  for (const path of readdirSync("examples", { recursive: true }).sort()) {
    const summary = path.endsWith(".ts") && /^\/\/ (.*)/.exec(readFileSync(`examples/${path}`, "utf8"))?.[1];
    if (summary) lines.push(`  ${path.slice(0, -3).padEnd(26)}${summary}`);
  }
  console.log(lines.join("\n"));
}
