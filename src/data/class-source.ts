// JavaScript has no reflection for a class's fields, so this reads its source text. The result is a hint: there may
// be no text, and a compiler may have written it in a way that is not known here.
import { sourceOf } from "../kernel/constructor-hints.js";

export interface ClassOutline {
  /** False where the engine keeps no source text. */
  readonly isReadable: boolean;
  /** The fields that it declares, #private ones too, or that a compiler has moved into its constructor. */
  readonly declared: string[];
  /** The names that its constructor assigns to. */
  readonly constructed: string[];
  /** The names that it assigns to anywhere. */
  readonly assigned: string[];
  /** The text of its constructor, without comments. */
  readonly constructorText: string;
}

/** Space, a comment, a string, a number, a name with its dot, or a sign. */
const TOKEN =
  /\s+|\/\/.*|\/\*[\s\S]*?\*\/|(["'])(?:\\\r?[\s\S]|[^\\\n])*?\1|\d[\w.]*|[#.]?[\w$\u0080-\uffff]+|\+\+|--|./y;
/** A template, up to its end or its next expression. */
const TEMPLATE = /.(?:\\.|[^\\])*?(?:`|\$\{)/sy;
const PATTERN = /\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+\//y;
const KEYWORD = /^(return|typeof|instanceof|in|new|void|delete|await|case|else)$/;

function endsOperand(token: string): boolean {
  return /[\w$\u0080-\uffff"'`)\]}]$|.[+./-]$/.test(token) && !KEYWORD.test(token);
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/**
 * The tokens of one level. Each bracketed group is one token, and each comment becomes space. With `blanksText`, each
 * string, regular expression and stretch of a template's text becomes `""`.
 */
function tokensOf(text: string, blanksText?: boolean): string[] {
  const tokens: string[] = [];
  const open: string[] = [];
  let last = "";
  for (let at = 0; at < text.length; ) {
    const isTemplate = text[at] === "`" || (text[at] === "}" && open.at(-1) === "${");
    // A slash starts a regular expression where no operand has just ended.
    const special = isTemplate ? TEMPLATE : text[at] === "/" && (last === "}" || !endsOperand(last)) && PATTERN;
    const literal = special && matchAt(special, text, at);
    const found = literal || matchAt(TOKEN, text, at) || " ";
    at += found.length;
    const isSpace = /^(\s|\/[/*])/.test(found);
    const token = isSpace ? (found.includes("\n") ? "\n" : " ") : found;
    const kept = blanksText && (literal || token[0] === '"' || token[0] === "'") ? '""' : token;
    if (open.length) tokens[tokens.length - 1] += kept;
    else tokens.push(kept);
    if (/^[}\])]/.test(token)) open.pop();
    if (/[{[(]$/.test(token)) open.push(token.slice(-2));
    if (!isSpace) last = token;
  }
  return tokens;
}

/** Source text without its comments and strings, so that a remark such as "was this.#n" is not taken for code. */
export function codeIn(source: string): string {
  return tokensOf(source, true).join("");
}

function isName(token: string): boolean {
  return /^["'#\w$\u0080-\uffff]/.test(token);
}

/** Whether a line break ends a member that has no semicolon. */
function endsBefore(member: string[], next: string): boolean {
  if (member.includes("=")) return endsOperand(member.at(-1) ?? "") && isName(next);
  return !/^(get|set|static|\*)$/.test(member.at(-1) ?? "") && !/^[=({]/.test(next);
}

/** Splits a class's body into its members' tokens. */
function membersIn(body: string[]): string[][] {
  const members: string[][] = [];
  let member: string[] = [];
  let isNewLine = false;
  for (const token of body) {
    isNewLine ||= token === "\n";
    if (!token.trim()) continue;
    if (token === ";" || (isNewLine && endsBefore(member, token))) member = [];
    isNewLine = false;
    if (token !== ";" && member.push(token) === 1) members.push(member);
    const endsMethod = token.startsWith("{") && !member.includes("=");
    if (endsMethod) member = [];
  }
  return members;
}

/** The name of the field that a member declares, if it is one and its name is written out. */
function fieldIn([name = "", next = "="]: string[]): string | [] {
  if (next !== "=") return [];
  return /^\[?(["'`])([^"'`]*)\1\]?$/.exec(name)?.[2] ?? (isName(name) ? name : []);
}

function namesIn(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), ([, name = ""]) => name);
}

const ON_THIS = /\bthis\s*\.\s*([\w$\u0080-\uffff]+)\s*(?:\?\?|\|\||&&)?=[^=]/g;
/** Below ES2015, a compiler gives `this` another name. */
const ON_ANY = /\.\s*([\w$\u0080-\uffff]+)\s*=[^=]/g;
const DEFINED_ON_THIS = /\(\s*this\s*,\s*["'`]([^"'`]+)["'`]\s*[,)]/g;
const DEFINED_ON_ANY = /,\s*["'`]([^"'`]+)["'`]\s*[,)]/g;

function readOutline(source: string): ClassOutline {
  const tokens = tokensOf(source);
  const assigned = namesIn(codeIn(source), ON_THIS);
  const isReadable = !/^[^{]*\{\s*\[(native |byte)code\]\s*\}\s*$/.test(source);
  if (!source.startsWith("class")) {
    const constructorText = tokens.join("");
    const constructed = namesIn(codeIn(source), ON_ANY);
    return { isReadable, declared: namesIn(constructorText, DEFINED_ON_ANY), constructed, assigned, constructorText };
  }
  const members = membersIn(tokensOf(tokens.pop()?.slice(1, -1) ?? ""));
  const constructorText = members.find(([name]) => name === "constructor")?.join("") ?? "";
  const declared = [...members.flatMap(fieldIn), ...namesIn(constructorText, DEFINED_ON_THIS)];
  return { isReadable, declared, constructed: namesIn(codeIn(constructorText), ON_THIS), assigned, constructorText };
}

const outlines = new WeakMap<object, ClassOutline>();

export function outlineOf(target: object): ClassOutline {
  const outline = outlines.get(target) ?? readOutline(sourceOf(target));
  outlines.set(target, outline);
  return outline;
}
