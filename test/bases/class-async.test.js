import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal } from "../support/fixtures.js";

class Team {
  names = [];
  budget = 0;
  async join(name, ready, done) {
    await ready;
    this.names.push(name);
    if (done) await done;
  }
  async spend(amount, ready) {
    await ready;
    this.budget -= amount;
  }
}

class Club extends NewType(Team, {
  name: "Club",
  validate: ({ names, budget }) => (!names.includes("eve") && budget >= 0) || "breaks the rule",
}) {
  async invite(name, ready) {
    await ready;
    this.names.push(name);
  }
  ban() {
    this.names.push("eve");
  }
}

const statuses = async (calls) => (await Promise.allSettled(calls)).map(({ status }) => status);
const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

describe("async methods that run side by side", () => {
  for (const method of ["join", "invite"]) {
    it(`${method}: are all rejected if one undo takes back the writes of all`, async () => {
      const club = new Club(new Team());
      const ready = nextTurn();
      const outcomes = await Promise.allSettled(["ada", "eve", "bob"].map((name) => club[method](name, ready)));
      expect(outcomes.map(({ reason }) => reason?.issues[0].message)).toEqual(Array(3).fill("breaks the rule"));
      expect(outcomes[2].reason.issues[1].code).toBe("conflict");
      expect(club.names).toEqual([]);
      await club[method]("ada");
      expect(club.names).toEqual(["ada"]);
    });
  }

  it("do not report a write that another call's refused assignment took back", async () => {
    const club = new Club(new Team());
    const ready = nextTurn();
    expect(await statuses([club.join("ada", ready), club.spend(1, ready)])).toEqual(["rejected", "rejected"]);
    expect([club.names, club.budget]).toEqual([[], 0]);
  });

  const refusedChanges = { assignment: (club) => Object.assign(club, { budget: -1 }), method: (club) => club.ban() };
  for (const [name, change] of Object.entries(refusedChanges)) {
    it(`do not report a write that a refused ${name} from outside took back`, async () => {
      const club = new Club(new Team());
      const joining = club.join("ada", undefined, nextTurn());
      await null;
      refusal(() => change(club));
      await expect(joining).rejects.toThrow("may have undone its writes");
    });

    it(`succeed if a refused ${name} took back nothing but its own writes`, async () => {
      const club = new Club(new Team());
      const joining = club.join("ada", nextTurn());
      refusal(() => change(club));
      await joining;
      expect(club.names).toEqual(["ada"]);
    });
  }

  it("succeed beside a call that is refused before they write", async () => {
    const club = new Club(new Team());
    const ready = nextTurn();
    expect(await statuses([club.spend(1, ready), club.join("ada", ready)])).toEqual(["rejected", "fulfilled"]);
    expect(club.names).toEqual(["ada"]);
  });
});
