import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { initTRPC } from "@trpc/server";
import { NewType, unwrap } from "newtyped";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { createFormControl } from "react-hook-form";
import { SuperJSON } from "superjson";
import { expect, it } from "vitest";
import { Email, Positive } from "../support/fixtures.js";

const Team = NewType(Object, {
  name: "Team",
  fields: { lead: Email, members: NewType(Set, { items: Email }), since: NewType(Date) },
});
const team = () => new Team({ lead: "a@b", members: ["c@d"], since: 0 });

it("tRPC takes a schema, or the class, as a procedure's input", async () => {
  const trpc = initTRPC.create();
  for (const input of [Email.schema(), Email]) {
    const caller = trpc
      .router({ domain: trpc.procedure.input(input).query((call) => call.input.domain) })
      .createCaller({});
    expect(await caller.domain("a@b")).toBe("b");
    await expect(caller.domain("a")).rejects.toMatchObject({
      code: "BAD_REQUEST",
      message: expect.stringContaining("user@host"),
    });
  }
});

it("react-hook-form gets errors by field, or instances", async () => {
  const Signup = NewType(Object, { fields: { email: Email } });
  const submit = async (email) => {
    const form = createFormControl({ resolver: standardSchemaResolver(Signup.schema()), defaultValues: { email } });
    form.register("email");
    let outcome;
    await form.handleSubmit(
      (values) => (outcome = values.email.domain),
      (errors) => (outcome = errors.email.message),
    )();
    return outcome;
  };
  expect([await submit("a@b"), await submit("a")]).toEqual(["b", "must look like user@host"]);
});

it("superjson brings registered types back", () => {
  const superjson = new SuperJSON();
  for (const type of [Email, Team]) {
    superjson.registerCustom(
      {
        isApplicable: (value) => value instanceof type,
        serialize: (value) => JSON.stringify(value),
        deserialize: (text) => type.parse(JSON.parse(text)),
      },
      type.name,
    );
  }
  const sent = { to: [new Email("a@b")], team: team() };
  expect(superjson.parse(superjson.stringify(sent))).toStrictEqual(sent);
});

it("a worker gets the unwrapped value, and parse restores the answer", async () => {
  const echo =
    'const { parentPort } = require("node:worker_threads"); parentPort.once("message", (data) => parentPort.postMessage(data));';
  const worker = new Worker(echo, { eval: true });
  expect(() => worker.postMessage(team())).toThrow("could not be cloned");
  worker.postMessage(unwrap(team()));
  const [answer] = await once(worker, "message");
  await worker.terminate();
  expect(Team.parse(answer)).toStrictEqual(team());
});

it("React renders value", () => {
  expect(renderToStaticMarkup(createElement("p", null, new Email("a@b").value, " ", new Positive(2).value))).toBe(
    "<p>a@b 2</p>",
  );
});
