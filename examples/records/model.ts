// A model, which cannot change at any depth, and new versions of it.
import { list, record, update } from "newtyped";
import { show } from "../show.js";

class Hosts extends list(String, { name: "Hosts" }) {}

class Cluster extends record(
  { hosts: Hosts, quorum: Number },
  { name: "Cluster", validate: ({ hosts, quorum }) => quorum <= hosts.length || "has too few hosts for its quorum" },
) {}

const hosts = ["a", "b"];
const cluster = new Cluster({ hosts, quorum: 2 });

// The cluster has a copy of its own.
hosts.pop();
show(() => cluster.hosts); // => Hosts([ 'a', 'b' ])

// @ts-expect-error The compiler refuses this one before it can run.
show(() => cluster.hosts.pop()); // => TypeError: Hosts.pop(): the value is frozen

show(() => update(cluster, { quorum: 1 })); // => Cluster({ hosts: Hosts([ 'a', 'b' ]), quorum: 1 })
show(() => update(cluster, { quorum: 3 })); // => ValidationError: Cluster.update(): has too few hosts for its quorum

const grown = update(cluster, (draft) => {
  draft.quorum++;
  draft.hosts.push("c");
});
show(() => [grown.quorum, cluster.quorum]); // => [ 3, 2 ]
