import t from "tap";
import { titleParts } from "../../../../lib/plan/cards/title-parts.ts";

t.test("a long name wraps at its joints", async (t) => {
  t.same(titleParts("list_missing_accounts"), ["list_", "missing_", "accounts"]);
  t.same(titleParts("Get-DriveFreeSpaceGB"), ["Get-Drive", "Free", "Space", "GB"]);
  for (const title of ["short_name", "A title of many plain words", "Internationalisation"])
    t.equal(titleParts(title), undefined);
});
