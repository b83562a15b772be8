import { annotate, fromNulls, integer, lazy, list, nullable, oneOf, optional, record, string } from "newtyped";
import type OpenAI from "openai";
import { standardTextFormat } from "openai/helpers/standard-schema";

class Room extends record({ kind: "room", name: String, floor: optional(integer()) }) {}
class Call extends record({ kind: "call", link: optional(string({ pattern: /^https:/ })) }) {}
class Topic extends record({ title: String, subtopics: optional(list(lazy(() => Topic))) }) {}

export class Meeting extends record(
  {
    title: String,
    startsAt: optional(Date),
    minutes: optional(annotate(integer({ minimum: 1 }), { description: "How long it takes" }), 30),
    host: nullable(String),
    place: optional(oneOf(Room, Call)),
    agenda: list(Topic),
  },
  { name: "Meeting", aliases: "snake_case" },
) {}

export async function extractMeeting(client: OpenAI, model: string, input: string): Promise<Meeting | null> {
  const format = standardTextFormat(fromNulls(Meeting), "meeting");
  const { output_parsed: meeting } = await client.responses.parse({ model, input, text: { format } });
  return meeting;
}
