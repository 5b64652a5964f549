import t from "tap";
import { commonplacesOf } from "../../../../lib/plan/cards/commonplaces.ts";
import { roleOf } from "../../../../lib/plan/cards/field-roles.ts";
import { manualOf } from "../../../../lib/plan/cards/manual.ts";

const STRINGS = { usage: "Usage", parameters: "Parameters", examples: "Examples", optional: "optional" };
const fields = (...pairs) => pairs.map(([key, value]) => ({ key, value, line: 1 }));
const parameters = (key, value) =>
  manualOf(fields([key, value]), STRINGS)[0].parameters.map(({ name, text }) => `${name}=${text}`);

t.test("a field's role follows from its key", async (t) => {
  const keys = {
    fact: ["Level", "English-Forum", "xbar.dependencies", "Version", "Time"],
    plumbing: ["raycast.schemaVersion", "raycast.mode", "file", "addtogroup", "GUID", "run-at"],
    record: ["Copyright", "Last modified", "Date of creation", "License", "raycast.authorURL"],
    parameters: ["PARAMETER Days", "param", "Options", "raycast.argument1"],
  };
  for (const [role, each] of Object.entries(keys)) for (const key of each) t.equal(roleOf({ key }), role, key);
});

t.test("sections come in a manual's order", async (t) => {
  const header = fields(["EXAMPLE", "a -x"], ["NOTES", "Slow"], ["Level", "1"], ["Usage", "a [-x]"], ["EXAMPLE", "a"]);
  t.match(manualOf(header, STRINGS), [
    { title: "Usage", blocks: [{ code: "a [-x]" }] },
    { title: "Examples", blocks: [{ code: "a -x" }, { code: "a" }] },
    { title: "Notes", blocks: [{ parts: [{ text: "Slow" }] }] },
  ]);
});

t.test("an example's explanation is prose", async (t) => {
  t.same(manualOf(fields(["EXAMPLE", "Get-It -All\n\nThis gets all of them."]), STRINGS)[0].blocks, [
    { code: "Get-It -All" },
    { parts: [{ text: "This gets all of them." }] },
  ]);
});

t.test("parameters are read in their usual shapes", async (t) => {
  t.same(parameters("PARAMETER Days", "How old\nat least"), ["Days=How old at least"]);
  t.same(parameters("param", "{number} width - How wide"), ["width=(number) How wide"]);
  t.same(parameters("t.argument1", '{ "type": "text", "placeholder": "Tag", "optional": true }'), [
    "Tag=text, optional",
  ]);
  t.same(parameters("Options", "-v, --verbose   Says\n    more\n-q\nFILE - What to read"), [
    "-v, --verbose=Says more",
    "-q=",
    "FILE=What to read",
  ]);
});

t.test("parameters in another shape are shown as written", async (t) => {
  for (const value of ["FILE and FOLDER", '{ "cut": '])
    t.match(manualOf(fields(["Arguments", value]), STRINGS), [{ blocks: [{ code: value }] }]);
});

t.test("a value is commonplace when nearly all of at least five resources have it", async (t) => {
  const archive = (values) =>
    commonplacesOf(
      values.map((id) => ({ fields: fields(["Site", id]), authors: [], languages: [id], license: { id } })),
    );
  t.match(archive([..."aaaaab"]), { language: "a", license: "a" });
  t.same(
    [..."ab"].map((value) => archive([..."aaaaab"]).fields.get("Site") === value),
    [true, false],
  );
  t.notOk(archive([..."aaaa"]).fields.has("Site"));
  t.notOk(archive([..."aaaaabbb"]).fields.has("Site"));
});
