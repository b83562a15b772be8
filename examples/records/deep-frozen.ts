// A value that cannot change at any depth, and new versions of it.
import { NewType, update } from "newtyped";
import { show } from "../show.js";

class Hosts extends NewType(Array, { name: "Hosts", items: String }) {}

class Cluster extends NewType(Object, {
  name: "Cluster",
  fields: { hosts: Hosts, quorum: Number },
  validate: ({ hosts, quorum }) => quorum <= hosts.length || "has too few hosts for its quorum",
  deep: true,
  frozen: true,
}) {}

const hosts = new Hosts(["a", "b"]);
const cluster = new Cluster({ hosts, quorum: 2 });

// The cluster has a copy of its own.
hosts.pop();
show(() => cluster.hosts); // => Hosts([ 'a', 'b' ])

// @ts-expect-error The compiler refuses this one before it can run.
show(() => cluster.hosts.pop()); // => TypeError: Hosts.pop(): the value is frozen

show(() => update(cluster, { hosts: [...cluster.hosts, "c"], quorum: 3 })); // => Cluster({ hosts: Hosts([ 'a', 'b', 'c' ]), quorum: 3 })
show(() => update(cluster, { quorum: 3 })); // => ValidationError: Cluster.update(): has too few hosts for its quorum
