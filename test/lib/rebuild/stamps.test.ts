import t from "tap";
import { isSettled } from "../../../lib/rebuild/stamps.ts";

t.test("a stamp is trusted only if the next change must alter it", async (t) => {
  const now = 1_700_000_010_500;
  const settled = (mtimeMs, ctimeMs) => isSettled({ mtimeMs, ctimeMs }, now);
  t.ok(settled(now - 100.5, now - 100.5), "an earlier tick");
  t.notOk(settled(now - 4.5, now - 4.5), "the same tick");
  t.notOk(settled(now - 9000.5, now - 4.5), "an old time was just put back");
  t.notOk(settled(now + 9000.5, now - 100.5), "a time in the future");
  t.notOk(settled(now - 1500, now - 1500), "a disk that counts whole seconds");
  t.ok(settled(now - 3500, now - 3500));
});
