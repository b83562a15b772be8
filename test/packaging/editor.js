// Asks TypeScript's language server, as an editor does. Only the server follows declaration maps.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

const SERVER = ["node_modules/typescript-5/lib/tsserver.js", "--disableAutomaticTypingAcquisition"];

/** Where "go to definition" leads from `place`, which has a `file`, a `line` and an `offset`. */
export async function definitionsAt(place) {
  const server = spawn(process.execPath, SERVER, { stdio: ["pipe", "pipe", "inherit"] });
  try {
    for (const [seq, command] of ["open", "definition"].entries())
      server.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: place })}\n`);
    for await (const line of createInterface(server.stdout)) {
      const message = line.startsWith("{") ? JSON.parse(line) : {};
      if (message.command === "definition") return message.body;
    }
    throw new Error("The language server ended without an answer.");
  } finally {
    server.kill();
  }
}
