import t from "tap";
import { parseDate } from "../../../../lib/parse/prose/dates.ts";

t.test("dates in the usual spellings", async (t) => {
  const spellings = [
    "2020-09-22",
    "2020/9/22",
    "20200922",
    "22.09.2020",
    "22/09/2020",
    "9/22/2020",
    "22 September 2020",
    "Sep 22nd, 2020",
    "22. Sept. 2020",
    "Tue, 22 Sep 2020 23:30:00 -0700",
    "2020-09-22T00:10:00.5+09:00",
    "2020-09-22 9:05 pm",
  ];
  for (const text of spellings) t.equal(parseDate(text).day, "2020-09-22", text);
  t.equal(parseDate("2020-09-22 23:30 -0700").timestamp, "2020-09-22T23:30:00-07:00");
  t.match(parseDate("03/04/2021").fault, /day\/month or month\/day/);
  for (const text of ["2021-02-30", "soon", "2020-13-01", "2020-01-01 25:61"])
    t.match(parseDate(text).fault, /not a date/, text);
});

t.test("the shortcut for a bare day agrees with the general reading", async (t) => {
  for (const day of ["0001-01-01", "1969-12-28", "2021-02-28", "2024-10-09"])
    t.strictSame(parseDate(day), parseDate(` ${day}`), day);
});
