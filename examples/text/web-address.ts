// A URL string limited to http and https.
import { NewType } from "newtyped";
import { show } from "../show.js";

class WebAddress extends NewType(String, {
  name: "WebAddress",
  validate: (text) => (URL.canParse(text) && /^https?:$/.test(new URL(text).protocol)) || "must be an http(s) URL",
  jsonSchema: { format: "uri" },
}) {}

const home = new WebAddress("http://example.com");
show(() => home.replace("http", "https").concat("/docs")); // => WebAddress('https://example.com/docs')
show(() => home.replace("http", "ftp")); // => ValidationError: WebAddress.replace(): must be an http(s) URL
