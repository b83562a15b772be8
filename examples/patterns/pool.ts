// A pool of named instances.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Channel extends NewType(Array<string>, {
  name: "Channel",
  validate: (messages) => messages.length <= 2 || "is full",
}) {
  static readonly #pool = new Map<string, Channel>();

  static named(name: string): Channel {
    const channel = Channel.#pool.get(name) ?? new Channel([]);
    Channel.#pool.set(name, channel);
    return channel;
  }
}

Channel.named("news").push("hello");
show(() => [Channel.named("news"), Channel.named("sport")]); // => [ Channel([ 'hello' ]), Channel([]) ]
show(() => Channel.named("news").push("a", "b")); // => ValidationError: Channel.push(): is full
