// Hands over the code that only `NewType`'s containers need. change/optional-changes.ts says why.

import { ARRAY_CHANGES } from "../bases/array/changes.js";
import { arrayChanges } from "../bases/array/guard.js";
import { OBJECT_CHANGES } from "../bases/object/changes.js";
import { objectChanges } from "../bases/object/guard.js";
import { change } from "../change/change.js";
import { notifyingView } from "../change/foreign-view.js";
import { noteDepth } from "../change/input-context.js";
import { changeables } from "../change/optional-changes.js";
import { adoptParts, releaseParts } from "../change/owners.js";
import { checkBeforeWriting, refuseIfInvalidated } from "../change/shared-parts.js";
import { asInAncestor } from "../parts/ancestor-view.js";
import { copyUnchecked } from "../parts/copy-unchecked.js";
import { ancestorView } from "../parts/refinements.js";
import { validateNew } from "../parts/validate-new.js";

export function provideChanges(): void {
  arrayChanges.provide(ARRAY_CHANGES);
  objectChanges.provide(OBJECT_CHANGES);
  changeables.provide({
    adoptParts,
    releaseParts,
    change,
    validateNew,
    noteDepth,
    copyUnchecked,
    notifyingView,
    refuseIfInvalidated,
    checkBeforeWriting,
  });
  ancestorView.provide(asInAncestor);
}
