// The tests measure this file's declarations.
import { NewType, optional } from "newtyped";

export const Level1 = NewType(Object, { fields: { value: String } });
export const Level2 = NewType(Object, { fields: { inner: Level1 } });
export const Level3 = NewType(Array, { items: Level2 });
export const Level4 = NewType(Object, { fields: { inner: optional(Level3) } });
export const Level5 = NewType(Object, { name: "Level5", fields: { inner: Level4 }, deep: true });
export const Level6 = NewType(Object, { fields: { inner: Level5 } });
export const Level7 = NewType(Map, { keys: String, items: Level6 });
export const Level8 = NewType(Object, { fields: { inner: Level7 } });
export const Level9 = NewType(Object, { fields: { inner: Level8 } });
export const Level10 = NewType(Object, { fields: { inner: Level9 } });
