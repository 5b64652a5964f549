import t from "tap";
import { secondsAllowed } from "../../../lib/pandoc/call.ts";

t.test("pandoc's time limit grows with a long page", async (t) => {
  t.same(
    [0, 500_000, 500_001, 3_800_000].map((characters) => secondsAllowed(60, characters)),
    [60, 60, 120, 480],
  );
});
