import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const FIXTURES = fileURLToPath(new URL("../fixtures", import.meta.url));

/** A program of the fixtures and these sources, each a file of its own. */
export function programOf(sources, moreOptions = {}) {
  const { config } = ts.readConfigFile(join(FIXTURES, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, FIXTURES);
  const files = new Map(sources.map((source, index) => [join(FIXTURES, `case-${index}.tsx`), source]));
  const host = ts.createCompilerHost(options, true);
  const { readFile, fileExists } = host;
  host.readFile = (path) => files.get(path) ?? readFile(path);
  host.fileExists = (path) => files.has(path) || fileExists(path);
  const program = ts.createProgram([...fileNames, ...files.keys()], { ...options, ...moreOptions }, host);
  return { program, files };
}

/** The compiler's complaints, each with the line that it is about. */
export function errorsIn(program) {
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
    return `${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
}
