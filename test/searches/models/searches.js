// The searches of this folder, by the names that `npm run search -- --only` takes. Each makes its scenarios from the
// exports of a build.
import { growthScenarios } from "./growth.js";
import { isolationScenarios } from "./isolation.js";
import { updateAtScenarios } from "./update-at.js";
import { writingScenarios } from "./writing.js";

export const MODEL_SEARCHES = {
  updateAt: updateAtScenarios,
  isolation: isolationScenarios,
  writing: writingScenarios,
  growth: growthScenarios,
};
