// OpenAI's client and its helpers for strict output, with a mock in place of `fetch`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fromNulls, jsonOf } from "newtyped";
import OpenAI from "openai";
import { standardFunction, standardResponseFormat, standardTextFormat } from "openai/helpers/standard-schema";
import { extractMeeting, Meeting } from "./built/openai.js";

/** A client whose every request gets `body` for an answer, and the bodies of those requests. */
function mockClient(body) {
  const requests = [];
  const fetch = async (_url, init) => {
    requests.push(JSON.parse(init.body));
    return Response.json(body);
  };
  return { requests, client: new OpenAI({ apiKey: "unused", baseURL: "http://mock.invalid", maxRetries: 0, fetch }) };
}

const responseWith = (json) => ({
  object: "response",
  status: "completed",
  output: [{ type: "message", content: [{ type: "output_text", text: JSON.stringify(json) }] }],
});

const reply = {
  title: "Budget",
  starts_at: null,
  minutes: null,
  host: null,
  place: { kind: "room", name: "Oslo", floor: null },
  agenda: [{ title: "Rent", subtopics: [{ title: "Heating", subtopics: null }] }],
};
const expected = {
  title: "Budget",
  minutes: 30,
  host: null,
  place: { kind: "room", name: "Oslo" },
  agenda: [{ title: "Rent", subtopics: [{ title: "Heating" }] }],
};

test("the helper refuses optional fields without fromNulls", () => {
  assert.throws(() => standardTextFormat(Meeting.schema(), "meeting"), /optional/);
});

test("a reply with nulls becomes a model", async () => {
  const meeting = await extractMeeting(mockClient(responseWith(reply)).client, "mock", "Budget, in Oslo");
  assert.ok(meeting instanceof Meeting);
  assert.deepEqual(jsonOf(meeting), expected);
});

test("the request asks for every field, and lets the optional ones be null", async () => {
  const { client, requests } = mockClient(responseWith(reply));
  await extractMeeting(client, "mock", "Budget, in Oslo");
  const { strict, schema } = requests[0].text.format;
  assert.equal(strict, true);
  assert.deepEqual(schema.required, Object.keys(reply));
  assert.deepEqual(schema.properties.starts_at, { anyOf: [{ type: "string", format: "date-time" }, { type: "null" }] });
  assert.equal(schema.properties.minutes.description, "How long it takes");
  assert.deepEqual(schema.definitions.Topic.required, ["title", "subtopics"]);
  assert.doesNotMatch(JSON.stringify(schema), /"(default|allOf|oneOf)"/);
});

test("a null for a required field is refused", async () => {
  const { client } = mockClient(responseWith({ ...reply, title: null }));
  await assert.rejects(extractMeeting(client, "mock", ""), /title: must be a string/);
});

test("a chat's answer and a tool's arguments become models too", async () => {
  const text = JSON.stringify(reply);
  const call = { id: "1", type: "function", function: { name: "book", arguments: text } };
  const { client } = mockClient({
    choices: [{ finish_reason: "stop", message: { content: text, tool_calls: [call] } }],
  });
  const { choices } = await client.chat.completions.parse({
    model: "mock",
    messages: [],
    response_format: standardResponseFormat(fromNulls(Meeting), "meeting"),
    tools: [standardFunction({ name: "book", parameters: fromNulls(Meeting) })],
  });
  const { parsed, tool_calls: calls } = choices[0].message;
  assert.deepEqual(parsed, Meeting.parse(expected));
  assert.deepEqual(calls[0].function.parsed_arguments, parsed);
});
