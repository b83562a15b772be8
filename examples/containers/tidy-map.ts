// A map that trims its values and hides its private keys.
import { NewType } from "newtyped";
import * as z from "zod";
import { show } from "../show.js";

class Settings extends NewType(Map, { name: "Settings", keys: z.string(), items: z.string().trim() }) {
  override *keys(): MapIterator<string> {
    for (const key of super.keys()) if (!key.startsWith("_")) yield key;
  }

  override toJSON(): [string, string][] {
    return super.toJSON().filter(([key]) => !key.startsWith("_"));
  }
}

const settings = Settings.parse({ theme: " dark ", _token: " s3cret " });
show(() => [...settings.keys()]); // => [ 'theme' ]
show(() => JSON.stringify(settings)); // => '[["theme","dark"]]'
show(() => settings.get("_token")); // => 's3cret'
