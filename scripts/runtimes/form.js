// Fills in a form in Chromium, posts it to a server on the loopback address, and reads it there with `fromText`.
import { deepStrictEqual } from "node:assert";
import { buffer } from "node:stream/consumers";
// By path, because this folder is a package of its own.
import { fromText, jsonOf, NewType, oneOf, optional } from "../../dist/index.js";
import { withPage } from "./chromium.js";

const Upload = {
  "~standard": {
    version: 1,
    vendor: "test",
    validate: (value) => (value instanceof File ? { value } : { issues: [{ message: "must be a file" }] }),
  },
};
const signup = fromText(
  NewType(Object, {
    fields: {
      name: String,
      age: optional(Number),
      born: optional(NewType(Date)),
      terms: Boolean,
      news: optional(Boolean, false),
      days: optional(NewType(Array, { items: Number }), []),
      plan: oneOf("free", "pro"),
      photo: optional(Upload),
      papers: optional(NewType(Array, { items: Upload }), []),
    },
  }),
);

const FORM = `<!doctype html><meta charset="utf-8">
<form method="post" enctype="multipart/form-data">
  <input name="name"> <input name="age"> <input name="born" type="date">
  <input name="terms" type="checkbox"> <input name="news" type="checkbox">
  <input name="days" type="checkbox" value="1"> <input name="days" type="checkbox" value="2">
  <select name="plan"><option>free<option>pro</select>
  <input name="photo" type="file"> <input name="papers" type="file" multiple>
  <button id="send">Send</button>
  <button id="twice" name="plan" value="pro">Send as pro</button>
  <button id="encoded" formenctype="application/x-www-form-urlencoded">Send without files</button>
</form>`;

async function read(request) {
  const form = await new Response(await buffer(request), { headers: request.headers }).formData();
  const { value, issues } = signup.safeParse(form);
  if (issues) return issues.map(({ path, code }) => `${path.join(".")}: ${code}`).sort();
  const show = async (file) => file && `${file.name}: ${await file.text()}`;
  return {
    ...jsonOf(value),
    photo: await show(value.photo),
    papers: await Promise.all(Array.from(value.papers, show)),
  };
}

async function respond(request, response) {
  const isPost = request.method === "POST";
  response.writeHead(200, { "content-type": `text/${isPost ? "plain" : "html"}; charset=utf-8` });
  response.end(isPost ? JSON.stringify(await read(request)) : FORM);
}

const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const least = { name: "Zoë", terms: true, news: false, days: [], plan: "free", papers: [] };
const SUBMISSIONS = [
  { fill: { name: "Zoë" }, tick: ["[name=terms]"], expected: least },
  { fill: { name: "Zoë" }, tick: ["[name=terms]"], button: "#encoded", expected: least },
  {
    fill: { name: "Zoë", age: " 36 ", born: "1990-03-04" },
    tick: ["[name=terms]", "[name=news]", "[value='1']", "[value='2']"],
    attach: { photo: file("a.txt", "A"), papers: [file("b.txt", "B"), file("empty.txt", "")] },
    expected: {
      ...least,
      age: 36,
      born: "1990-03-04T00:00:00.000Z",
      news: true,
      days: [1, 2],
      photo: "a.txt: A",
      papers: ["b.txt: B", "empty.txt: "],
    },
  },
  {
    fill: { name: "Zoë" },
    tick: ["[name=terms]", "[value='2']"],
    attach: { papers: file("b.txt", "B") },
    expected: { ...least, days: [2], papers: ["b.txt: B"] },
  },
  {
    fill: { name: " ", age: "1,5" },
    button: "#twice",
    expected: ["age: ambiguous", "name: required", "plan: ambiguous", "terms: required"],
  },
];

/** Throws if a submission is misread. Returns how many there were. */
export function checkForm() {
  return withPage(respond, async (page, url) => {
    for (const { fill, tick = [], attach = {}, button = "#send", expected } of SUBMISSIONS) {
      await page.goto(url);
      for (const [name, text] of Object.entries(fill)) await page.fill(`[name=${name}]`, text);
      for (const box of tick) await page.check(box);
      for (const [name, files] of Object.entries(attach)) await page.setInputFiles(`[name=${name}]`, files);
      await page.click(button);
      deepStrictEqual(JSON.parse(await page.textContent("pre")), expected);
    }
    return SUBMISSIONS.length;
  });
}
