// A list without duplicates.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Playlist extends NewType(Array<string>, {
  name: "Playlist",
  validate: (songs) => new Set(songs).size === songs.length || "must not repeat a song",
}) {}

const playlist = new Playlist(["a", "b", "c"]);
show(() => playlist.push("d", "a")); // => ValidationError: Playlist.push(): must not repeat a song
show(() => playlist.reverse()); // => Playlist([ 'c', 'b', 'a' ])
