// The tests measure this file's declarations, and read the hovers of its last three names.
import { dictionary, list, NewType, oneOf, optional, record, tuple } from "newtyped";

export const Level1 = record({ value: String });
export const Level2 = record({ inner: Level1 });
export const Level3 = record({ inner: list(Level2) });
export const Level4 = record({ inner: optional(Level3) });
export const Level5 = record({ inner: Level4 }, { name: "Level5" });
export const Level6 = record({ inner: dictionary(String, Level5) });
export const Level7 = record({ inner: Level6 }, { aliases: "snake_case" });
export const Level8 = record({ inner: tuple([Level7, Number]) });
export const Level9 = record({ inner: oneOf(Level8, "none") });
export const Level10 = record({ inner: Level9 }, { validate: ({ inner }) => inner.inner !== "none" });

export class Email extends NewType(String, { name: "Email" }) {}
export const Team = record({ lead: Email, others: list(Email), home: URL });
export const team = Team.parse(1);
export const others = team.others;
