import t from "tap";
import { cli, tree } from "./support/site.ts";

const cwd = tree({
  "codeshelf.yaml": "exclude: [old.sh]\ncards:\n  feed.sh:\n    version: 2.0\n",
  "README.md": "# Farm\n\n- `feed.sh` - Turns the wheel.\n",
  "feed.sh": "#!/bin/sh\n# Gives the hens their grain.\n# Written by Ada Example\n# Version: 1.0\n",
  "bare.sh": "ls\n",
  "tests/test_feed.sh": "# Tests the feeder\n",
  "old.sh": "# Feeds by hand\n",
});
const explain = (...args) => cli(["explain", ...args], { cwd });

t.test("explain gives each fact with its place, and the candidates that lost", async (t) => {
  const { stdout, exitCode } = await explain("feed.sh");
  t.equal(exitCode, 0);
  t.match(stdout, /^feed.sh is listed as a card, because it is \w+ code.\nTo change that: unlist: \["\/feed.sh"\]/);
  t.match(
    stdout,
    /description +Gives the hens their grain.\n +feed.sh:2: .*\n +not: Turns the wheel.\n +README.md:3: /,
  );
  t.match(stdout, /authors +Ada Example\n +feed.sh:3: a byline/);
  t.match(stdout, /version +2.0\n +codeshelf.yaml:4: the "cards" entry "feed.sh"\n +not: 1.0\n +feed.sh:4: /);
});

t.test("explain says why a file is in no list or left out, also as JSON", async (t) => {
  const [unlisted, excluded, missing] = await Promise.all([
    explain("tests/test_feed.sh", "--format", "json"),
    explain("old.sh"),
    explain("gone.sh"),
  ]);
  t.match(JSON.parse(unlisted.stdout), {
    listing: { status: "unlisted", setting: 'list: ["/tests/test_feed.sh"]' },
    facts: { description: { chosen: { value: "Tests the feeder", path: "tests/test_feed.sh", line: 1 } } },
  });
  t.equal(excluded.stdout, 'old.sh is left out, as "exclude" names it.\nTo change that: take it out of "exclude"');
  t.match(missing, { exitCode: 2, stderr: "gone.sh: error: no such file" });
});

t.test("a build counts its cards' facts in one line, in place of a line for each missing header", async (t) => {
  const { stderr } = await cli([], { cwd });
  t.equal(
    stderr,
    'Of 2 cards, 1 has a description, 1 an author and 0 a licence; "codeshelf check" lists the 1 with no header.',
  );
  t.match(await cli(["--strict"], { cwd }), { exitCode: 1, stderr: /bare.sh:1: warning: no header/ });
});
