// What every suite needs. It imports nothing, so that a suite can measure before the library is loaded.

/** `QUICK=1` makes one short round on less data. It shows that a suite works; its figures mean nothing. */
export const QUICK = process.env.QUICK === "1";

/** Contenders store their results here, so that none can be optimised away. */
export const sink = new Array(1024).fill(null);
