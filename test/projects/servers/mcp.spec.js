import assert from "node:assert/strict";
import { after, mock, test } from "node:test";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { toZod } from "newtyped/zod";
import { Account, Customer } from "../shared/types.cjs";

const server = new McpServer({ name: "bank", version: "1" });
const deposit = mock.fn(() => ({ content: [] }));

server.registerTool("deposit", { inputSchema: { customer: toZod(Customer) } }, deposit);

server.registerTool("open", { inputSchema: { account: toZod(Account) } }, deposit);
server.registerTool("whole", { inputSchema: toZod(Customer) }, deposit);

const client = new Client({ name: "teller", version: "1" });
const [near, far] = InMemoryTransport.createLinkedPair();
await Promise.all([server.connect(far), client.connect(near)]);
after(() => client.close());

const { tools } = await client.listTools();
const parametersOf = (name) => tools.find((tool) => tool.name === name).inputSchema.properties;
const input = { email: "ada@example.com", balance: 2 };

test("a record as the whole input is listed with no parameters", () => {
  assert.deepEqual(parametersOf("whole"), {});
});

for (const [name, key, Type] of [
  ["deposit", "customer", Customer],
  ["open", "account", Account],
]) {
  test(`as a parameter, ${Type.name} is listed, checked and handed over`, async () => {
    assert.deepEqual(parametersOf(name)[key].required, ["email", "balance"]);

    deposit.mock.resetCalls();
    await client.callTool({ name, arguments: { [key]: input } });
    const refused = await client.callTool({ name, arguments: { [key]: { ...input, email: "ada" } } });
    assert.match(refused.content[0].text, /needs an @/);
    assert.deepEqual(
      deposit.mock.calls.map((call) => call.arguments[0]),
      [{ [key]: new Type(input) }],
    );
  });
}
