import { testRule } from "../support/test-rule.js";

/** `§` marks where the fix adds `.value`, and `«»` what it passes to `unwrap`. */
const before = (code) => code.replace(/[§«»]/g, "");
const after = (code) => code.replace("§", ".value").replace("«", "unwrap(").replace("»", ")");
const fixed = (code) => [before(code), "child", { fix: after(code) }];
const suggested = (problem, code) => [
  before(code),
  problem,
  { suggest: { [code.includes("§") ? "useValue" : "useUnwrap"]: after(code) } },
];
const imported = (code, useUnwrap) => [code, "cloned", { imports: "", suggest: useUnwrap ? { useUnwrap } : {} }];

const QUERY = "declare function useQuery<Key extends readonly unknown[]>(options: { queryKey: Key }): void;";
const TRACK = "declare function track(name: string, ...data: unknown[]): void;";

testRule("require-plain-data", {
  options: [{ functions: ["track", "log.info"] }],
  valid: [
    "<p title={email.value}>{email.value} {branded} {String(email)} {maybe && <b />} {/* nothing */}</p>;",
    "<ul>{list.map((item) => <li key={item.value}>{item.value}</li>)}</ul>;",
    "const To = (props: { to: Email; children: Email }) => null; <To to={email}>{other}</To>;",
    "function Pass<T>(props: { children: T }) { return null; } <Pass>{email}</Pass>;",
    "React.useEffect(() => use(email), [email.value, size, user, emails, list, field, [email]]);",
    "React.useMemo(() => email, []); React.useState(email);",
    `${QUERY} useQuery({ queryKey: ['user', email.value, unwrap(user), { field }] });`,
    "declare const options: { queryKey: Id }; const { queryKey } = options;",
    "const all = [[email], user]; React.useEffect(() => {}, all);",
    "class Bus { postMessage(message: unknown) {} } new Bus().postMessage(email);",
    "declare const mailer: { postMessage(to: Email): void }; mailer.postMessage(email);",
    "function useMemo(a: unknown, b: unknown[]) {} useMemo(1, [email]);",
    "structuredClone(unwrap(user)); structuredClone({ to: email.value, field, day, when: new Date() });",
    "postMessage({ list: unwrap(list), body: document.body, make: () => email });",
    "interface Tree { children: Tree[] } declare const tree: Tree; structuredClone(tree);",
    "interface Grows<T> { next: Grows<T[]> } declare const grows: Grows<string>; structuredClone(grows);",
    `${TRACK} track('sent', email.value); console.info(email); use(email);`,
  ],
  invalid: [
    fixed("<p>{email§}</p>;"),
    fixed("<>{quantity§}</>;"),
    fixed("<p>{size§}</p>;"),
    fixed("<p>{flag ? user.email§ : 'none'}</p>;"),
    fixed("<p>{maybe && maybe§}</p>;"),
    fixed("<p>{[text, email§]}</p>;"),
    ["<p>{list[0]}</p>;", "child", { fix: "<p>{list[0]?.value}</p>;" }],
    ["<p>{maybe ?? 'none'}</p>;", "child", { fix: "<p>{maybe?.value ?? 'none'}</p>;" }],
    suggested("child", "<p>{«list»}</p>;"),
    suggested("child", "<p>{«emails»}</p>;"),
    suggested("child", "<p>{«mixed»}</p>;"),
    suggested("child", "React.createElement('p', null, text, email§);"),
    suggested("child", "<p children={email§} />;"),
    suggested("child", "const Card = (props: React.PropsWithChildren) => null; <Card>{email§}</Card>;"),

    suggested("dependency", "React.useEffect(() => {}, [text, email§]);"),
    suggested("dependency", "React.useCallback(() => {}, [user.email§] as const);"),
    suggested("dependency", "use(React.useMemo(() => email, [email§]).value);"),
    suggested("dependency", "React.useImperativeHandle(null, () => ({}), [quantity§]);"),
    suggested("dependency", "React.useLayoutEffect(() => {}, [...«list»]);"),
    suggested("dependency", "const all = [email]; React.useEffect(() => {}, «all»);"),
    suggested("dependency", "import { useEffect as onChange } from 'react'; onChange(() => {}, [id§]);"),

    suggested("queryKey", `${QUERY} useQuery({ queryKey: ['order', quantity§] });`),
    suggested("queryKey", `${QUERY} useQuery({ queryKey: ['order', { level: level§ }] as const });`),
    suggested("queryKey", `${QUERY} const key = ['order', id] as const; useQuery({ queryKey: «key» });`),
    suggested("queryKey", "declare const useSWR: typeof use; useSWR(['order', id§]);"),
    suggested("queryKey", "use({ mutationKey: [«user»] });"),
    suggested("queryKey", "declare const client: { getQueryData: typeof use }; client.getQueryData(['order', id§]);"),
    ["const options: { queryKey: [Id] } = { queryKey: [id] };", "queryKey"],

    suggested("cloned", "structuredClone(email§);"),
    suggested("cloned", "const copy = structuredClone(«user»);"),
    suggested("cloned", "User.parse(structuredClone(«user»));"),
    suggested("cloned", "new Worker('').postMessage(«stock»);"),
    suggested("cloned", "postMessage({ ...«user» });"),
    suggested("cloned", "const message = { to: new Map([[text, [email]]]) }; window.postMessage(«message», '*');"),
    suggested("cloned", "declare const byName: Record<string, Email>; postMessage(«byName»);"),
    ["postMessage({ email });", "cloned", { suggest: { useValue: "postMessage({ email: email.value });" } }],
    ["postMessage({ list });", "cloned", { suggest: { useUnwrap: "postMessage({ list: unwrap(list) });" } }],
    ["const copy: User = structuredClone(user);", "cloned"],
    ["const copy = structuredClone(user); copy.email.equals(email);", "cloned"],
    ["structuredClone<Email>(email);", "cloned"],

    imported(
      "import { NewType } from 'newtyped'; postMessage(user);",
      "import { NewType, unwrap } from 'newtyped'; postMessage(unwrap(user));",
    ),
    imported(
      "import type { Brand } from 'newtyped'; postMessage(user);",
      `import { unwrap } from "newtyped";\nimport type { Brand } from 'newtyped'; postMessage(unwrap(user));`,
    ),
    imported(
      "'use client';\n/** Sends. */\nexport const send = () => postMessage(user);",
      `'use client';\nimport { unwrap } from "newtyped";\n/** Sends. */\nexport const send = () => postMessage(unwrap(user));`,
    ),
    imported("export const unwrap = 1; postMessage(user);"),
    imported("import { NewType as unwrap } from 'newtyped'; postMessage(user);"),

    suggested("listed", `${TRACK} track('sent', 1, email§);`),
    suggested("listed", "const app = { log: console }; app.log.info(«user»);"),
    [
      "declare function track(to: Email): void; track(email);",
      "listed",
      { data: { name: "Email", callee: "track", advice: "its `.value`" } },
    ],
  ],
});
