// The shortest run of the searches in this folder, for `npm test`. ../models.test.js has a longer one.
import { describeSearches } from "./expectations.js";

describeSearches(1, { updateAt: 500, isolation: 500, writing: 500, growth: 40 });
