// A frozen configuration, from environment variables or from a JSON file.

import { readFileSync } from "node:fs";
import { fromText, NewType, optional, record } from "newtyped";
import { show } from "../show.js";

class Port extends NewType(Number, {
  name: "Port",
  validate: (n) => (Number.isInteger(n) && n > 0 && n < 65536) || "must be from 1 to 65535",
}) {}

class Config extends record(
  { host: optional(String, "localhost"), port: Port },
  { name: "Config", aliases: { host: "APP_HOST", port: "APP_PORT" }, unknownKeys: "drop" },
) {
  static fromEnv(env: NodeJS.ProcessEnv): Config {
    return fromText(Config).parse(env);
  }

  static fromFile(path: URL): Config {
    return Config.parse(JSON.parse(readFileSync(path, "utf8")));
  }
}

show(() => Config.fromEnv({ APP_PORT: "8080" })); // => Config({ port: Port(8080), host: 'localhost' })
show(() => Config.fromEnv({ APP_PORT: "0" })); // => ValidationError: Config.parse(): APP_PORT: must be from 1 to 65535
show(() => Config.fromFile(new URL("configuration.json", import.meta.url)).port); // => Port(443)
