export type RecordFunction = (...args: unknown[]) => unknown;
export type ListFunction = (...args: unknown[]) => unknown;
export type TupleFunction = (...args: unknown[]) => unknown;
export type DictionaryFunction = (...args: unknown[]) => unknown;
