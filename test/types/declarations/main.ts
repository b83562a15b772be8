// A user of a library that is built on newtyped: it sees only the declaration files that the other suites wrote.

import { jsonOf } from "newtyped";
import { is } from "../../../.cache/types/assert.js";
import { Topic as NotedTopic, Order, UserId } from "../../../.cache/types/constraints.js";
import { Vertex } from "../../../.cache/types/earlier.js";
import { Form, type Invoice } from "../../../.cache/types/field-checks.js";
import { inferred, type Page, pageOf, User } from "../../../.cache/types/generic-rules.js";
import { Row } from "../../../.cache/types/json-form.js";
import { Hook, Patch } from "../../../.cache/types/kept-keys.js";
import { Prices } from "../../../.cache/types/model-parts.js";
import { Level10 } from "../../../.cache/types/nested-models.js";
import { Level10 as NewType10 } from "../../../.cache/types/nested-newtypes.js";
import {
  Category,
  Chain,
  data,
  Folder,
  json,
  type Name,
  Reply,
  row,
  Sum,
  Tree,
  Version,
} from "../../../.cache/types/recursive.js";
import { Topic, json as topicJson } from "../../../.cache/types/recursive-models.js";
import { Codecs, Chain as PlainChain } from "../../../.cache/types/written.js";

is<Category | undefined>()(new Category({ name: "a", children: [{ name: "b" }] }).children[0]?.parent);
is<Chain | null | undefined>()(Chain.parse(1).next?.last.next);
is<Folder | undefined>()(Folder.parse(1).folders[0]);
is<number | Tree | undefined>()(new Tree([1, [2]])[0]);
is<"+">()(Sum.parse(1).op);
is<number | undefined>()(Version.parse(1).earlier[0]?.number);
is<Name["value"] | undefined>()(Reply.parse(1).to?.to?.text);
is<string | undefined>()(row.children[0]?.parent?.name);
is<Name["value"] | undefined>()(data.children[0]?.parent?.name);
is<string | undefined>()(json.children[0]?.parent?.name);
// @ts-expect-error a name is missing
new Category({ name: "a", children: [{}] });

is<Topic | undefined>()(new Topic({ title: "a", subTopics: [{ title: "b" }] }).subTopics[0]?.parent);
is<string | undefined>()(topicJson.sub_topics[0]?.title);
is<number>()(Prices.parse(1).total());
new Level10({ inner: { inner: "none" } });
is<string | undefined>()(NewType10.parse(1).inner.inner.inner.get("a")?.inner.inner.inner?.[0]?.inner.value);

is<NotedTopic | undefined>()(new NotedTopic({ title: "a" }).children[0]?.parent);
is<Promise<Invoice>>()(Form.parse(1));
new Order({ ...Order.parse(1), id: "o1", buyer: UserId.parse(1) });
// @ts-expect-error another id
new Order({ ...Order.parse(1), id: UserId.parse(1) });

is<number>()(jsonOf(Row.parse(1)).at);
is<unknown>()(jsonOf(Hook.parse(1)).sender.node_id);
is<number | undefined>()(jsonOf(Patch.parse(1))["+1"]);
is<Vertex | undefined>()(Vertex.parse(1).edges[0]?.to);
is<Page<User>>()(pageOf(User).parse(1));
is<User>()(inferred(User).parse(1).first);
is<{ all: (number | null)[] }>()(jsonOf(Codecs.parse(1)).inside);
is<number | undefined>()(jsonOf(PlainChain.parse(1)).next?.at);
