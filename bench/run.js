// `npm run bench` runs every suite, each in a process of its own; `-- reads class` runs those. `-- --write` also puts
// the table and the chart into docs/.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { drawChart } from "./chart.js";
import { targetsFor } from "./targets.js";

const SUITES = ["primitives", "changes", "reads", "class", "records", "memory", "size", "type-check", "bystanders"];

const args = process.argv.slice(2);
const write = args.includes("--write");
const chosen = write || args.length === 0 ? SUITES : args;

const round = (figure) => Number(figure.toPrecision(3)).toLocaleString("en");

function toLine({ work, unit, figures }) {
  const [[reference, first], ...others] = Object.entries(figures);
  const ratios = others.map(
    ([name, figure]) => `${name} ${round(figure / first)}×${unit === "ns" ? "" : ` (${round(figure)} ${unit})`}`,
  );
  const targets = targetsFor(work).map(({ text, isMet }) => `${text}: ${isMet(figures) ? "met" : "**missed**"}`);
  return `| ${work} | ${reference}, ${round(first)} ${unit} | ${ratios.join("; ")} | ${targets.join("; ")} |`;
}

const lines = [
  `Node ${process.versions.node} on ${cpus().length} cores of an ${cpus()[0].model.trim()}, ${process.platform} ${process.arch}.`,
  "",
  "| Work | Reference | As a multiple of it | Target |",
  "|---|---|---|---|",
];
console.log(lines.join("\n"));

const rows = [];
for (const suite of chosen) {
  const output = execFileSync(process.execPath, ["--expose-gc", `bench/suites/${suite}.js`], { encoding: "utf8" });
  for (const row of output.trim().split("\n")) {
    rows.push(JSON.parse(row));
    lines.push(toLine(rows.at(-1)));
    console.log(lines.at(-1));
  }
}

if (write) {
  const page = readFileSync("docs/performance.md", "utf8");
  writeFileSync(
    "docs/performance.md",
    page.replace(/(?<=<!-- table -->\n)[\s\S]*(?=<!-- \/table -->)/, `${lines.join("\n")}\n`),
  );
  writeFileSync("docs/performance.svg", drawChart(rows.slice(0, 3)));
}
