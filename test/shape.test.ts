// A page that names the cards it shows must depend on no other card's header.

import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { parseTree } from "../lib/pipeline/parsing/parse-tree.ts";
import { parsingOf } from "../lib/pipeline/parsing/parsing-tools.ts";
import { plannedSite } from "../lib/pipeline/plan-site.ts";
import { readTree } from "../lib/pipeline/read-tree.ts";
import { siteInputOf } from "../lib/pipeline/site-input.ts";
import { readProject } from "../lib/read/project.ts";
import { variablesHash } from "../lib/rebuild/page-records.ts";
import { cardsHash, shapeHash } from "../lib/rebuild/shape.ts";
import { skeletonHashes } from "../lib/rebuild/skeleton.ts";
import { differences, ROOT, session, site, tree, write } from "./support/site.ts";

const script = (name, author, more = "") =>
  `# Description: Feeds the ${name} at dawn\n# Author: ${author}\n# Version: 1.0\n# Site: Farm\n${more}\n. ./hens.sh\n`;
const FARM = {
  "farm/hens.sh": script("hens", "Ada Example"),
  "farm/cows.sh": script("cows", "Ada Example", "# Tags: milk\n# Requires: hens.sh\n"),
  "farm/goats.sh": script("goats", "Bo Sample", "# Deprecated: use cows.sh\n"),
  "farm/pond/ducks.sh": script("ducks", "Bo Sample", "# Changelog: first\n"),
  "farm/barn/cats.sh": script("cats", "Cy Exemple"),
  "farm/barn/mice.sh": script("mice", "Cy Exemple"),
};
const EDITS = {
  description: (text) => text.replace("at dawn", "at dusk"),
  version: (text) => text.replace("1.0", "1.1"),
  "a new line": (text) => text.replace("# Site", "# Feed: oats\n# Site"),
};

async function planned(source) {
  const project = readProject({ source });
  const parsed = await parseTree(await readTree(project), parsingOf(project, session, false));
  const { input, site, plan } = await plannedSite(siteInputOf(parsed), parsed);
  const pages = new Map(plan.pages.map((page) => [page.path, [cardsHash(page), variablesHash(page)]]));
  return { shape: shapeHash(skeletonHashes(input).withoutHeaders, site, plan), pages };
}

t.test("after an edit to a header, each page that is passed over has the same variables", async (t) => {
  const source = tree();
  cpSync(join(ROOT, "example"), source, { recursive: true });
  write(source, FARM);
  const before = await planned(source);
  for (const [path, text] of Object.entries(FARM))
    for (const [name, edit] of Object.entries(EDITS)) {
      const after = await planned(write(source, { ...FARM, [path]: edit(text) }));
      const passedOver = [...after.pages].filter(([page, [cards]]) => cards && cards === before.pages.get(page)[0]);
      const wrong = passedOver.filter(([page, [, variables]]) => variables !== before.pages.get(page)[1]);
      t.same([after.shape, wrong, passedOver.length > 20], [before.shape, [], true], `${path}: ${name}`);
    }
});

t.test("an edit that changes what is usual in the collection reaches the other cards", async (t) => {
  const { source, out } = await site(FARM);
  const barn = () => readFileSync(join(out, "farm/barn/index.html"), "utf8");
  const edited = async (path) => {
    await site(write(source, { [path]: FARM[path].replace("Farm", "Field") }), { out });
    t.same(differences(out, (await site(source)).out), [], `${path}: as a clean build`);
    return barn();
  };
  const before = barn();
  t.equal(await edited("farm/hens.sh"), before, "five of six still agree");
  t.not(await edited("farm/cows.sh"), before, "now the field is worth showing");
});
