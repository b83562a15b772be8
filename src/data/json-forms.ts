// The JSON forms of the values that JSON has no form of its own for.
import { refuse } from "../kernel/refusal.js";

function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  // In pieces, because spreading many bytes into a call overflows the stack. Three bytes make four whole characters.
  for (let at = 0; at < bytes.length; at += 3 * 2048) {
    pieces.push(btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 3 * 2048))));
  }
  return pieces.join("");
}

/** Reads base64 or base64url, with or without padding and line breaks. */
export function fromBase64(given: string): unknown {
  const text = given.replace(/[\r\n]/g, "");
  const isUrlSafe = /[-_]/.test(text);
  const isWhole = text.endsWith("=") ? text.length % 4 === 0 : text.length % 4 !== 1;
  if (!isWhole || /[^\w+/=-]|=[^=]|===/.test(text) || (isUrlSafe && /[+/]/.test(text))) {
    return refuse("format", "must be base64", "base64");
  }
  const pieces = text.length >> 16;
  const bytes = new Uint8Array(Math.floor((text.replace(/==?$/, "").length * 3) / 4));
  // In pieces, so that no second copy of a long text is made.
  for (let piece = 0, at = 0; piece <= pieces; piece++) {
    const part = text.slice(piece << 16, (piece + 1) << 16);
    const binary = atob(isUrlSafe ? part.replaceAll("-", "+").replaceAll("_", "/") : part);
    for (let next = 0; next < binary.length; next++) bytes[at++] = binary.charCodeAt(next);
  }
  return bytes;
}

/** JSON has no number for these, so a float array holds them as text. */
export const NOT_FINITE: readonly unknown[] = ["NaN", "Infinity", "-Infinity"];

export function encodeTypedArray(value: Uint8Array): unknown {
  if (value[Symbol.toStringTag] === "Uint8Array") return toBase64(value);
  return Array.from(value, (item) => (Number.isFinite(item) ? item : `${item}`));
}

/** For a database, which has a type of its own for bytes. */
export function bytesOrEncoded(value: Uint8Array): unknown {
  return value[Symbol.toStringTag] === "Uint8Array" ? value : encodeTypedArray(value);
}
