// A phrase of N words, with one class for each N.
import { family, NewType } from "newtyped";
import { show } from "../show.js";

const Phrase = family((words: number) =>
  NewType(String, {
    name: "Phrase",
    normalize: (text) => text.trim().replace(/\s+/g, " "),
    validate: (text) => text.split(" ").length === words || `must have ${words} words`,
  }),
);

const phrase = Phrase(3).parse(" correct  horse battery ");
show(() => phrase); // => Phrase('correct horse battery')
show(() => [phrase instanceof Phrase(3), phrase instanceof Phrase(12)]); // => [ true, false ]
show(() => phrase.concat(" staple")); // => ValidationError: Phrase.concat(): must have 3 words
