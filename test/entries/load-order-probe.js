// Imports and uses the entries in the order of the arguments, and prints how their types mix.
const types = {};
for (const entry of process.argv.slice(2)) {
  const { NewType } = await import(entry);
  types[entry] = NewType(String, { name: "Word", validate: (text) => text !== "" });
  types[entry].parse("a").trim();
}
const { intercept, NewType, unwrap } = await import("newtyped");
const { "newtyped/primitives": Small, newtyped: Main } = types;

const calls = [];
const Watched = NewType(Small);
intercept(Watched, (call, proceed) => {
  calls.push(call.method);
  return proceed();
});
new Watched("a").trim();

const set = NewType(Set, { items: Small }).parse(["a", new Small("a"), "b"]);
console.log(
  JSON.stringify({
    sharesMethods: Small.prototype.trim === Main.prototype.trim,
    members: [...unwrap(set)],
    finds: set.has("b"),
    equalsUnrelated: new Small("a").equals(new Main("a")),
    calls,
  }),
);
