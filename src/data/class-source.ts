// JavaScript has no reflection for a class's fields, so this reads its source text. The result is a hint: there may
// be no text, and a compiler may have written it in a way that is not known here.
import { sourceOf } from "../core/constructor-hints.js";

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

const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|\$\{(?:[^{}]|\{[^{}]*\})*\}|[^`\\])*`/;
/** A slash starts a regular expression where no operand has just ended. */
const PATTERN = /(?<=(?:[(,=:[!&|?{};>]|\breturn)\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+\//;
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//;
const WORD = /#?[\w$\u0080-\uffff]+/;
const TOKEN = /* @__PURE__ */ anyOf([COMMENT, STRING, PATTERN, WORD, /\S|\n/]);

function anyOf(patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "g");
}

/** The tokens of one level. Each bracketed group is one token, with its comments left out. */
function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  let depth = 0;
  for (const token of text.match(TOKEN) ?? []) {
    if (/^\/[/*]/.test(token)) continue;
    if (depth) tokens[tokens.length - 1] += WORD.test(token) ? ` ${token}` : token;
    else tokens.push(token);
    if ("{[(".includes(token)) depth++;
    if ("}])".includes(token)) depth--;
  }
  return tokens;
}

function isName(token = ""): boolean {
  return /^["'`#\w$\u0080-\uffff]/.test(token);
}

/** Splits a class's body into its members' tokens. */
function membersIn(body: string[]): string[][] {
  const members: string[][] = [[]];
  for (const [at, token] of body.entries()) {
    const member = members[members.length - 1] ?? [];
    const last = member[member.length - 1] ?? "";
    if (token !== "\n" && token !== ";") member.push(token);
    const endsMethod = token.startsWith("{") && !member.includes("=");
    // Without a semicolon, a line ends a field if it ends in an operand, and the next starts with a name.
    const endsLine = token === "\n" && (isName(last) || /^[{[(/]./.test(last)) && isName(body[at + 1]);
    if (token === ";" || endsMethod || endsLine) members.push([]);
  }
  return members;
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
  const assigned = namesIn(source, ON_THIS);
  const isReadable = !/^[^{]*\{\s*\[(native |byte)code\]\s*\}\s*$/.test(source);
  if (!source.startsWith("class")) {
    const constructed = namesIn(source, ON_ANY);
    return { isReadable, declared: namesIn(source, DEFINED_ON_ANY), constructed, assigned, constructorText: source };
  }
  const members = membersIn(tokensOf(tokensOf(source).pop()?.slice(1, -1) ?? ""));
  const constructorText = members.find(([name]) => name === "constructor")?.join("") ?? "";
  const declared = members.flatMap(([name = "", next = "="]) =>
    next === "=" && isName(name) ? name.replace(/^["']|["']$/g, "") : [],
  );
  declared.push(...namesIn(constructorText, DEFINED_ON_THIS));
  return { isReadable, declared, constructed: namesIn(constructorText, ON_THIS), assigned, constructorText };
}

const outlines = new WeakMap<object, ClassOutline>();

export function outlineOf(target: object): ClassOutline {
  const outline = outlines.get(target) ?? readOutline(sourceOf(target));
  outlines.set(target, outline);
  return outline;
}
