// A map that trims its values and hides its private keys.
import { NewType, plain } from "newtyped";
import { show } from "../show.js";

class Trimmed extends NewType(String, { name: "Trimmed", normalize: (text) => text.trim() }) {}

class Settings extends NewType(Map, { name: "Settings", keys: String, items: plain(Trimmed) }) {
  override *keys(): MapIterator<string> {
    for (const key of super.keys()) if (!key.startsWith("_")) yield key;
  }

  override toJSON(): [string, Trimmed["value"]][] {
    return super.toJSON().filter(([key]) => !key.startsWith("_"));
  }

  /** JSON leaves the private keys out, so equality must too, or what is read back would not be equal. */
  override equals(other: unknown): boolean {
    return (
      other instanceof Settings &&
      this.toJSON().length === other.toJSON().length &&
      this.toJSON().every(([key, text]) => other.get(key) === text)
    );
  }
}

const settings = Settings.parse({ theme: " dark ", _token: " s3cret " });
show(() => [...settings.keys()]); // => [ 'theme' ]
show(() => JSON.stringify(settings)); // => '[["theme","dark"]]'
show(() => settings.get("_token")); // => 's3cret'
