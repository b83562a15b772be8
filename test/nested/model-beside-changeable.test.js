// One instance is given twice to a `deep` record: for a field that can change, and for a part of a model.
import { NewType, plain, record } from "newtyped";
import { expect, it } from "vitest";

const Scores = NewType(Array, { items: Number });
const Snapshot = record({ scores: Scores }, { validate: () => true });

for (const [name, rule] of Object.entries({ "a model": Snapshot, "plain of a model": plain(Snapshot) })) {
  for (const order of [(entries) => entries, (entries) => entries.toReversed()]) {
    const ordered = (object) => Object.fromEntries(order(Object.entries(object)));
    const fields = ordered({ live: Scores, saved: rule });

    it(`gives ${name} a copy of its own, with the fields ${Object.keys(fields)}`, () => {
      const scores = new Scores([1]);
      const game = NewType(Object, { fields, deep: true }).parse(ordered({ live: scores, saved: { scores } }));
      game.live.push(2);
      expect(() => game.saved.scores.push(3)).toThrow(TypeError);
      expect([[...game.live], [...game.saved.scores], [...scores]]).toEqual([[1, 2], [1], [1]]);
    });
  }
}
