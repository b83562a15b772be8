// A short run of the searches in models/. `npm run search` is the long one.
import { describeSearches } from "./models/expectations.js";

describeSearches(2, { updateAt: 6000, isolation: 5000, writing: 10_000 });
