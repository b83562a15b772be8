// A short run of the searches in models/. `npm run search` is the long one.
import { describeSearches } from "./models/expectations.js";

describeSearches(2, { updateAt: 4000, isolation: 4000, writing: 6000, growth: 300 });
