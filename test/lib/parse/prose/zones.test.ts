import t from "tap";
import { dateInPath, parseDate } from "../../../../lib/parse/prose/dates.ts";
import { doubtOnZone } from "../../../../lib/parse/prose/zones.ts";

t.test("only a zone that gives no offset is doubted", async (t) => {
  const doubted = (times) => times.filter((time) => doubtOnZone(`2020-01-02 ${time}`));
  const unknown = ["14:30 IST", "2:30 pm PT", "14:30:00 (bst)"];
  t.same(doubted(unknown), unknown);
  t.same(doubted(["", "2:30 PM", "2:30pm", "14:30Z", "14:30 UTC", "14:30 Uhr", "14:30 +0530 IST", "14:30 JST"]), []);
  t.match(parseDate("2020-01-02 14:30 JST"), { timestamp: "2020-01-02T14:30:00+09:00" });
});

t.test("a path's date may have underscores", async (t) => {
  const days = ["2010/11_23_Trip.md", "2010_11_23.md", "2010/13_23_x.md"].map((path) => dateInPath(path)?.day);
  t.same(days, ["2010-11-23", "2010-11-23", undefined]);
});
