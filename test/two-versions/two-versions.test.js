// This build beside that of a released commit, as when two packages each install their own version. Their internals
// differ, so a rule could be lost if they worked on each other's types. Any mixing has to throw instead.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { buildCommit } from "../../scripts/build-commit.js";

/** The releases whose internals have another version number than this build's. */
const RELEASED_COMMITS = ["7bcf278", "6997bc8"];

const INSTALL_ONE = /^TypeError: .*install (only )?one/s;

/** The cases whose outcome does not match, each with that outcome. */
function mismatches(outcomes, pattern) {
  expect(Object.keys(outcomes).length).toBeGreaterThan(0);
  return Object.fromEntries(Object.entries(outcomes).filter(([, outcome]) => !pattern.test(outcome)));
}

/** `folders` has two packages by name, in the order in which they are loaded. */
function checkMixing(folders) {
  const order = Object.keys(folders);
  const command = ["test/two-versions/probe.js", ...Object.values(folders)];
  const { alone, mixed } = JSON.parse(
    execFileSync(process.execPath, command, { encoding: "utf8", maxBuffer: 2 ** 26 }),
  );

  describe(`with ${order[0]} loaded first`, () => {
    for (const [index, host] of order.entries()) {
      describe(`${host} alone`, () => {
        it("accepts every case that is refused when versions are mixed", () => {
          for (const outcomes of Object.values(alone[index].groups))
            expect(mismatches(outcomes, /^accepted$/)).toEqual({});
        });

        it("refuses duplicates in a list that forbids them", () => {
          expect(mismatches(alone[index].duplicates, /^ValidationError: .*has a duplicate$/)).toEqual({});
        });

        it("keeps a holder's rule through changes to its parts", () => {
          expect(alone[index].refusal).toMatch(/^ValidationError: Order.*is too large$/);
          expect(alone[index].order).toEqual([{ qty: 4 }, { qty: 2 }]);
        });
      });

      describe(`${host}, given what ${order[1 - index]} made,`, () => {
        for (const [group, outcomes] of Object.entries(mixed[index].groups)) {
          it(`says to install one version: ${group}`, () => {
            expect(mismatches(outcomes, INSTALL_ONE)).toEqual({});
          });
        }

        it("says to install one version, and takes no duplicates into a list that forbids them", () => {
          expect(mismatches(mixed[index].duplicates, INSTALL_ONE)).toEqual({});
        });

        it("knows its ValidationError by instanceof", () => {
          expect(mixed[index]).toMatchObject({ knowsGuestError: true, takesAnyErrorForItsOwn: false });
        });
      });
    }
  });
}

const versionIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version;

for (const commit of RELEASED_COMMITS) {
  describe(`beside commit ${commit}`, () => {
    const [current, released] = [resolve("."), buildCommit(commit)];

    it("has another package version, so that a user who is told of two versions finds two", () => {
      expect(versionIn(current)).not.toBe(versionIn(released));
    });

    checkMixing({ "this build": current, "the release": released });
    checkMixing({ "the release": released, "this build": current });
  });
}
