import t from "tap";
import { openingOf, summaryOf, withoutTitle } from "../../../../lib/plan/cards/summary.ts";

const FIRST = "Copies every file that has changed since the last run to a second disk.";
const LONG = "And then it goes on ".repeat(12);

t.test("a short description stays as it is", async (t) => {
  t.equal(summaryOf("One.\n\n  Two"), "One.\n\n  Two");
});

t.test("a long one ends with its last sentence that fits", async (t) => {
  t.equal(summaryOf(`${FIRST} Is it fast? ${LONG}`), `${FIRST} Is it fast?`);
  t.equal(summaryOf(`${FIRST.slice(0, -1)}\n\n${LONG}`), FIRST.slice(0, -1));
  t.equal(summaryOf(`${"字".repeat(50)}。${"字".repeat(200)}`), `${"字".repeat(50)}。`);
});

t.test("an opening that is cut already loses its broken sentence", async (t) => {
  t.same([openingOf(`${FIRST} And then…`), openingOf("And then…")], [FIRST, "And then…"]);
});

t.test("not every stop ends a sentence", async (t) => {
  for (const more of ["Takes e.g. Zip files", "By J. Doe", "Reads a.txt etc. and more", "Steps: 1. Read"])
    t.equal(summaryOf(`${FIRST} ${more} ${LONG}`), FIRST, more);
});

t.test("without a sentence's end, or with a very early one, it ends with a word", async (t) => {
  t.match(summaryOf(LONG), /^And then .{180,}\b…$/);
  t.match(summaryOf(`Hi. ${LONG}`), /^Hi\. And .*…$/);
});

t.test("a card's description does not repeat its title", async (t) => {
  for (const [description, shown] of [
    ["Mute mic.", ""],
    ["mute-mic.sh - silences the input", "Silences the input"],
    ["Mute Mic: macOS only", "macOS only"],
    ["Mute mic at night", "Mute mic at night"],
    ["Note: mute mic", "Note: mute mic"],
  ])
    t.equal(withoutTitle(description, ["mute-mic", "mute-mic.sh"]), shown);
});
