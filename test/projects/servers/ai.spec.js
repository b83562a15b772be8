// Vercel's AI SDK, with its mock in place of a language model.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { plain } from "newtyped";
import { Account, Customer } from "../shared/types.cjs";

const input = { email: "ada@example.com", balance: 2 };

for (const [version, name] of [
  [6, "ai"],
  [7, "ai-7"],
]) {
  const { generateText, stepCountIs, tool } = await import(name);
  const { MockLanguageModelV3 } = await import(`${name}/test`);

  /** Has the mock call `deposit` once and then answer. Returns what the mock was told of the tool and of its result. */
  async function callTool(deposit, input) {
    const reply = (unified, part) => ({
      content: [part],
      finishReason: { unified },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    });
    const model = new MockLanguageModelV3({
      doGenerate: [
        reply("tool-calls", { type: "tool-call", toolCallId: "1", toolName: "deposit", input: JSON.stringify(input) }),
        reply("stop", { type: "text", text: "Done." }),
      ],
    });
    await generateText({ model, prompt: "Deposit.", tools: { deposit }, stopWhen: stepCountIs(2) });
    const [first, second] = model.doGenerateCalls;
    return { schema: first.tools[0].inputSchema, output: second.prompt.at(-1).content[0].output };
  }

  describe(`AI SDK ${version}`, () => {
    test("a model describes and checks a tool's input, and can be its result", async (context) => {
      const execute = context.mock.fn((customer) => customer);
      const deposit = tool({ inputSchema: Customer.schema(), execute });

      const { schema, output } = await callTool(deposit, input);
      assert.deepEqual(schema.required, ["email", "balance"]);
      assert.deepEqual(execute.mock.calls[0].arguments[0], new Customer(input));
      assert.equal(JSON.stringify(output.value), JSON.stringify(input));

      const refused = await callTool(deposit, { ...input, email: "ada" });
      assert.match(refused.output.value, /needs an @/);
      assert.equal(execute.mock.callCount(), 1);
    });

    if (version === 6) {
      test("a record that can change cannot be cloned, which shows after the tool has run", async (context) => {
        const execute = context.mock.fn(() => "ok");
        await assert.rejects(callTool(tool({ inputSchema: Account.schema(), execute }), input), {
          name: "DataCloneError",
        });
        assert.equal(execute.mock.callCount(), 1);
      });
    } else {
      test("a record that can change is a tool's schema as it is", async () => {
        const deposit = tool({ inputSchema: Account.schema(), execute: (account) => account });
        assert.equal(JSON.stringify((await callTool(deposit, input)).output.value), JSON.stringify(input));
        assert.match((await callTool(deposit, { ...input, balance: -2 })).output.value, /is negative/);
      });
    }

    test("such a record works as plain data", async () => {
      const execute = (account) => account.balance + 1;
      const deposit = tool({ inputSchema: plain(Account), execute });

      assert.equal((await callTool(deposit, input)).output.value, 3);
      assert.match((await callTool(deposit, { ...input, balance: -2 })).output.value, /is negative/);
    });
  });
}
