// Logging every call with intercept.
import { intercept, NewType } from "newtyped";
import { show } from "../show.js";

class Title extends NewType(String, { name: "Title" }) {}

const log: string[] = [];
const stop = intercept(Title, ({ method, args }, next) => {
  log.push(`${method}(${args.join(", ")})`);
  return next();
});

new Title(" draft ").trim().padEnd(8, ".");
stop();
new Title("unseen").toUpperCase();
show(() => log); // => [ 'trim()', 'padEnd(8, .)' ]
