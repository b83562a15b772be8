// A model's part that a Zod codec has decoded must not be decoded again when `fromObject` hands it to the same codec.

import { findType } from "../kernel/identity.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules } from "../kernel/rule-structure.js";
import { ruleThatStored } from "../parts/stored-by.js";
import { holdsCodec, runBackward } from "../schema/codecs.js";

/** `item`, which `sourceRule` has stored, as input for `rule`: encoded if the two share the codec that gave it. */
export function asCodecInput(item: unknown, sourceRule: PartRule | undefined, rule: PartRule | undefined): unknown {
  if (!sourceRule || !rule || item == null || findType(item)) return item;
  const codecs = innermostRules(rule)
    .flatMap((one) => (one.kind === "foreign" ? one.schema : []))
    .filter(holdsCodec);
  const storing = codecs.length ? ruleThatStored(item, sourceRule, false)?.rule : undefined;
  if (storing?.kind !== "foreign" || !codecs.includes(storing.schema)) return item;
  const input = runBackward(storing.schema, item);
  return input instanceof Refusal ? item : input;
}
