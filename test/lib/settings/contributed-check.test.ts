import t from "tap";
import { runCheck } from "../../../lib/pipeline/run-check.ts";
import { withoutWeakening } from "../../../lib/settings/contributed-check.ts";
import { parsed } from "../../support/publication.ts";
import { session, tree } from "../../support/site.ts";

const OWNERS = {
  required: ["Author"],
  suffix: true,
  patterns: { Version: "^\\d+$" },
  allowed: { Level: ["Easy", "Hard"] },
  off: ["picture"],
};

t.test("no rule can be weakened", async (t) => {
  const wanted = {
    required: [],
    suffix: false,
    patterns: { Version: "" },
    allowed: { Level: ["Easy", "Hard", "Any"] },
    off: ["picture", "missing-header"],
    mayBeEmpty: ["author"],
  };
  t.strictSame(withoutWeakening(OWNERS, wanted), {
    check: { ...OWNERS, mayBeEmpty: [] },
    refused: Object.keys(wanted),
  });
});

t.test("rules can be added and tightened", async (t) => {
  const wanted = {
    required: ["Forum", "Author"],
    mayBeEmpty: ["Forum"],
    suffix: true,
    patterns: { ...OWNERS.patterns, Forum: "^https" },
    allowed: { Level: ["Easy"], OS: ["Linux"] },
    off: [],
  };
  t.strictSame(withoutWeakening(OWNERS, wanted), { check: wanted, refused: [] });
});

t.test("under trust: owner, neither a folder nor a test's name escapes check unnoticed", async (t) => {
  const loose = "check: { required: [], off: [missing-header] }";
  const source = tree({
    "codeshelf.yaml": "trust: owner\ntrusted: [/mine/]\ncheck: { required: [Description] }",
    "new/_folder.yaml": loose,
    "new/x.sh": "ls",
    "mine/_folder.yaml": loose,
    "mine/x.sh": "ls",
    "more/_folder.yaml": "check: { required+: [Author] }",
    "more/A/_folder.yaml": "check: { required: [Description] }",
    "more/A/x.sh": "# Lists the files",
    "speed.test.sh": "ls",
  });
  const { problems } = await runCheck([source], {}, session);
  t.same(problems.map(({ severity, path, code }) => `${severity} ${path} ${code}`).sort(), [
    "note more/A/_folder.yaml untrusted",
    "note new/_folder.yaml untrusted",
    "note new/_folder.yaml untrusted",
    "note speed.test.sh not-checked",
    "warning more/A/x.sh required-field",
    "warning new/x.sh missing-header",
    "warning new/x.sh required-field",
  ]);
});

t.test("nor can a contributed folder rewrite cards", async (t) => {
  const settings = "cards: { '*': { license: MIT } }\nkeys: { description: [Note] }";
  const { cascade, problems } = await parsed({
    "codeshelf.yaml": "trust: owner\ntrusted: [/mine/]",
    "new/_folder.yaml": settings,
    "mine/_folder.yaml": settings,
  });
  t.same([cascade.folders.get("new"), Object.keys(cascade.folders.get("mine"))], [{}, ["cards", "keys"]]);
  t.match(problems, [{ message: /"cards" is not used/ }, { message: /"keys" is not used/ }]);
});
