// Prints the names that each entry of the build exports, in the form of test/released/exports-v*.json.
import ts from "typescript-5";
import { ENTRIES } from "./entries.js";

const files = ENTRIES.map(({ declarations }) => declarations);
const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();

const sortedNames = (symbols) => symbols.map(({ name }) => name).sort();
const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** A class is in both lists, unless it is exported by `export type`. */
function namesIn(file) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  const exported = checker.getExportsOfModule(module);
  const isValue = ({ name }) => checker.getPropertyOfType(checker.getTypeOfSymbol(module), name);
  const isType = (symbol) => !isValue(symbol) || original(symbol).flags & ts.SymbolFlags.Type;
  return { values: sortedNames(exported.filter(isValue)), types: sortedNames(exported.filter(isType)) };
}

const names = ENTRIES.map(({ specifier, declarations }) => [specifier, namesIn(declarations)]);
console.log(JSON.stringify(Object.fromEntries(names), null, 2));
