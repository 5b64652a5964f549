import t from "tap";
import { warningsOf } from "../../../lib/pandoc/warnings.ts";

const LOG = JSON.stringify([
  { type: "LoadedResource", verbosity: "INFO", for: "a.bib" },
  { type: "CouldNotLoadIncludeFile", verbosity: "WARNING", path: "b.rst", line: 3 },
  { type: "NoLangSpecified", verbosity: "WARNING" },
]);

t.test("a warning gets its type and line from the log, whatever its words", async (t) => {
  t.strictSame(warningsOf("[WARNING] Eins\n  zwei\n[WARNING] Drei\n", LOG), [
    { type: "CouldNotLoadIncludeFile", line: 3, text: "Eins\n  zwei" },
    { type: "NoLangSpecified", line: undefined, text: "Drei" },
  ]);
});

t.test("a warning that a filter prints takes no type from pandoc's", async (t) => {
  t.strictSame(
    warningsOf("[WARNING] Mine\n[WARNING] No b.rst\n[WARNING] No language", LOG).map(({ type }) => type),
    [undefined, "CouldNotLoadIncludeFile", "NoLangSpecified"],
  );
});
