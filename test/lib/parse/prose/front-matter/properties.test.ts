import fc from "fast-check";
import t from "tap";
import { parseDate } from "../../../../../lib/parse/prose/dates.ts";
import { readFrontMatter, withLinesBelowTitle } from "../../../../../lib/parse/prose/front-matter/mod.ts";

const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" }).map((parts) => parts.join(""));
const holds = (t, property) => t.doesNotThrow(() => fc.assert(property, { seed: 3, numRuns: 1500 }));

const OPENINGS = ["", "---\n", "+++\n", '{"', "<steelsky>", "<!-- ", "@meta ", "meta-", "# Title\n\n"];
const PIECES = [..."\n\n \t:=,[]{}\"'#&*-", "title", "date", "tags", "title: a\n", "\n---\n", "\n+++\n", "-->", "é😀"];

t.test("any text gives front matter within it, or a fault", async (t) => {
  const forms = fc.constantFrom("auto", "lines", "sidecar");
  const isSound = (opening, rest, form) => {
    const found = readFrontMatter(opening + rest, form, form === "sidecar" ? rest : "");
    withLinesBelowTitle({ data: {}, head: "", body: opening + rest });
    return "fault" in found || (typeof found.data === "object" && found.length <= (opening + rest).length);
  };
  holds(t, fc.property(fc.constantFrom(...OPENINGS), textOf(...PIECES), forms, isSound));
});

t.test("any text gives a date that exists, or a fault", async (t) => {
  const days = fc.constantFrom("", "2020-02-29", "31.4.2021", "1 May 2020", "0000-00-00");
  const rests = fc.oneof(
    textOf(..."0129 -/.:+,TZ", "pm", "CET", "Feb", "2020"),
    fc.stringMatching(/^ \d\d?:\d\d(pm| \+\d\d)?$/),
  );
  const isSound = (day, rest) => {
    const found = parseDate(day + rest);
    return (
      "fault" in found || (found.timestamp.startsWith(found.day) && Date.parse(found.timestamp) === found.milliseconds)
    );
  };
  holds(t, fc.property(days, rests, isSound));
});

// Work that grew with the square of the text would take hours.
t.test("long texts are read in one pass", async (t) => {
  for (const piece of [" ", "\n", "a:", "a: b\n", "1 ", "-", '"\\']) {
    const text = `${piece.repeat(400_000 / piece.length)}!`;
    t.ok(
      parseDate(text).fault && OPENINGS.every((opening) => readFrontMatter(opening + text, "auto")),
      JSON.stringify(piece),
    );
  }
});
