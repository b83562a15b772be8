// An abstract blockchain address, an Ethereum address with its EIP-55 checksum, and a further subtype.

import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { NewType } from "newtyped";
import { show } from "../show.js";

abstract class Address extends NewType(String, { name: "Address", normalize: (text) => text.trim() }) {
  abstract readonly chain: string;

  get uri(): string {
    return `${this.chain}:${this.value}`;
  }
}

/** A letter is upper case where the hash of the lower-case address has its high bit set. */
function withChecksum(text: string): string {
  const digits = text.slice(2).toLowerCase();
  const hash = bytesToHex(keccak_256(utf8ToBytes(digits)));
  return (
    text.slice(0, 2) +
    digits.replace(/[a-f]/g, (letter, at) => (hash.charAt(at) >= "8" ? letter.toUpperCase() : letter))
  );
}

class EthereumAddress extends NewType(Address, {
  name: "EthereumAddress",
  normalize: withChecksum,
  validate: (text) => /^0x[0-9a-fA-F]{40}$/.test(text) || "must be 0x and 40 hex digits",
  jsonSchema: { pattern: "^0x[0-9a-fA-F]{40}$" },
}) {
  readonly chain = "ethereum";
}

class Recipient extends NewType(EthereumAddress, {
  name: "Recipient",
  validate: (text) => !/^0x0+$/.test(text) || "must not be the zero address",
}) {}

const recipient = new Recipient(" 0x5aaeb6053f3e94c9b9a09f33669435e7ef1beaed ");
show(() => recipient.uri); // => 'ethereum:0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'
show(() => recipient.toLowerCase().equals(recipient)); // => true
show(() => new Recipient("0x1234")); // => ValidationError: new Recipient(): must be 0x and 40 hex digits
show(() => new Recipient(`0x${"0".repeat(40)}`)); // => ValidationError: new Recipient(): must not be the zero address
