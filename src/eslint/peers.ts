// The peers' values. Every other file of the plugin imports only types from them.
import peers from "./load-peers.cjs";

export const { ts } = peers;
export const { ASTUtils, ESLintUtils } = peers.utils;
