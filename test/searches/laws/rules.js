// The rules for a whole value. Each reads the parts in their converted form, and leaves its own output as it is.
import { partsOf, weight } from "./values.js";

export const CHECKS = {
  // Any change at any depth has one chance in six of breaking it.
  lucky: (value) => weight(value) % 6 !== 0,
  filled: (value) => partsOf(value).length > 0,
};

export const NORMALIZERS = {
  sorted: (list) => list.toSorted((a, b) => weight(a) - weight(b)),
  totalled: (record) => ({ ...record, total: BigInt(weight({ ...record, total: undefined })) }),
};

const IS_NORMAL = {
  sorted: (list) => partsOf(list).every((part, at, all) => !at || weight(all[at - 1]) <= weight(part)),
  totalled: (record) => record.total === NORMALIZERS.totalled(record).total,
};

export const isNormal = ({ type, value }) => !type.normalizer || IS_NORMAL[type.normalizer](value);
export const isValid = ({ type, value }) => !type.check || CHECKS[type.check](value);
