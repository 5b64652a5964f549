import t from "tap";
import { demandFindings } from "../../../lib/model/demands.ts";
import { parse } from "../../support/code.ts";

function findings(header, check, more = {}) {
  const { fields, description } = parse("a.pb", header);
  const resource = { main: { path: "a.pb" }, fields, description, os: [], settings: { check }, ...more };
  return demandFindings(resource).map(({ line, message }) => `${line}: ${message}`);
}

t.test("an empty field is told from a missing one", async (t) => {
  const [header, required] = ["; Description: a\n; German-Forum:", ["Description", "German-Forum", "OS"]];
  const missing = '1: the header has no "OS"; add it';
  t.same(findings(header, { required }), ['2: "German-Forum" is empty; fill it in', missing]);
  t.same(findings(header, { required, mayBeEmpty: ["german forum", "OS"] }), [missing]);
});

t.test("a rule can demand the suffix", async (t) => {
  const os = ["Windows", "Linux"];
  t.same(findings("; OS: x", { suffix: true }, { os }), [
    "1: the header says Windows, Linux; end the name in [Win,Lin]",
  ]);
  t.same(findings("; OS: x", {}, { os }), []);
  t.same(findings("; OS: x", { suffix: true }, { os, suffix: os }), []);
  t.same(findings("; OS: x", { suffix: true }, { os: [...os, "Mac"] }), []);
  t.same(findings("; Author: x", { suffix: true }, { os }), []);
});
