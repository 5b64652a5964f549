import t from "tap";
import { marksOf, withKeptLines } from "../../../lib/rebuild/kept-lines.ts";
import { planned, textsOf } from "../../support/search.ts";

const ITEMS = Array.from({ length: 2000 }, (_, at) => ({ title: `Item ${at}`, code: `number${at} = 0` }));
const EDITS = {
  "an edit to the code": ITEMS.with(700, { title: "Item 700", code: "other = 1" }),
  "a new description": ITEMS.with(700, { ...ITEMS[700], description: "Other" }),
  "a new item": ITEMS.toSpliced(700, 0, { title: "New", code: "other = 1" }),
  "one item fewer": ITEMS.toSpliced(700, 1),
};

t.test("a rebuild reads one segment's sources, once, and equals a clean build", async (t) => {
  const before = planned(ITEMS);
  const lastTexts = textsOf(before);
  const marks = new Map(before.map(({ path, lines }) => [path, lines && marksOf(lines)]));
  for (const [edit, items] of Object.entries(EDITS)) {
    const read = [];
    const rebuilt = textsOf(
      planned(items, (title) => read.push(title)).map((file) =>
        marks.get(file.path)
          ? { ...file, lines: withKeptLines(file.lines, marks.get(file.path), lastTexts.get(file.path)) }
          : file,
      ),
    );
    t.ok(read.length > 0 && read.length <= 256, `${edit} reads ${read.length}`);
    t.equal(new Set(read).size, read.length);
    t.same([...rebuilt], [...textsOf(planned(items))]);
  }
});
