import { execFileSync } from "node:child_process";
import { renameSync, rmSync } from "node:fs";
import { createServer, get } from "node:http";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import t from "tap";
import { CHROMIUM, launch } from "./support/browser.ts";
import { cli, filesIn, needs, POSIX, tree, viewOf, write } from "./support/site.ts";

function start(t, args, options) {
  const child = cli(args, options);
  t.teardown(() => child.kill());
  let output = "";
  child.all.on("data", (chunk) => (output += chunk));
  const until = async (test) => {
    while (!test(output)) {
      if (child.exitCode !== null) throw new Error(output);
      await setTimeout(25);
    }
    return test(output);
  };
  return { child, until };
}

const addressIn = (output) => /http:\/\/127\.0\.0\.1:\d+\//.exec(output)?.[0];

t.test("serve shows drafts, reloads, and survives errors", needs(CHROMIUM, "Chromium"), async (t) => {
  const cwd = tree({ "a.md": "---\ndraft: true\n---\nFirst" });
  const address = await start(t, ["serve", "--port", "0"], { cwd }).until(addressIn);
  const browser = await launch();
  t.teardown(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${address}a.html`);
  t.equal(await page.textContent(".prose"), "First");
  const notices = page.locator("aside[aria-label=Preview]");
  t.match(await notices.innerText(), "Not published yet, as it is a draft.");
  write(cwd, { "a.md": "---\ndate: 2999-01-01\n---\n[Later](<gone>)", "b.md": "[x](lost)" });
  await notices.getByText("Warnings elsewhere in the site: 1").waitFor();
  await notices.getByText("dated in the future").waitFor();
  t.match(await notices.innerText(), /a.md:4: warning: the link "gone"/);
  await notices.getByRole("button").click();
  t.equal(await notices.count(), 0);
  rmSync(join(cwd, "b.md"));
  write(cwd, { "a.md": "---\nbad: [\n---\n" });
  t.match(await page.textContent("[role=alert]:visible"), /a.md:\d: error: invalid YAML/);
  write(cwd, { "a.md": "Second" });
  await page.waitForSelector(".prose >> text=Second");
  write(cwd, { "bad.md": "---\nbad: [\n---\n" });
  await page.waitForSelector("[role=alert]:visible");
  await page.goto(`${address}bad.html`);
  rmSync(join(cwd, "bad.md"));
  await page.waitForSelector("text=This page is not in the site");
  t.notMatch(await page.innerText("body"), "invalid YAML", "a deleted file takes its error with it");
  await page.goto(`${address}a.html`);
  write(cwd, { "_templates/footer.html": "<footer>Own</footer>" });
  await page.waitForSelector("footer >> text=Own");
  write(cwd, { "codeshelf.yaml": "title: Renamed" });
  await page.waitForSelector(".brand >> text=Renamed");
  t.same(filesIn(cwd), ["_templates/footer.html", "a.md", "codeshelf.yaml"], "the real output is not touched");

  const long = (word) => `${word}\n\n`.repeat(300);
  write(cwd, { "a.md": long("Third") });
  await page.waitForSelector(".prose >> text=Third");
  await page.waitForLoadState();
  await page.evaluate(() => scrollTo({ top: 2000, behavior: "instant" }));
  renameSync(join(cwd, "a.md"), join(cwd, "a.md~"));
  await page.waitForSelector("text=This page is not in the site");
  write(cwd, { "a.md": "Half" });
  await page.waitForSelector(".prose >> text=Half");
  write(cwd, { "a.md": long("Fourth") });
  await page.waitForSelector(".prose >> text=Fourth");
  await page.waitForLoadState();
  t.equal(await page.evaluate(() => scrollY), 2000, "a save by renaming keeps the scroll position");
});

t.test("serve follows a shown picture in a dot folder, and a new commit", async (t) => {
  const cwd = tree({ "README.md": "![](.assets/p.svg)", ".assets/p.svg": '<svg id="old"/>', "a.sh": "# Does a thing" });
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=T", "-c", "user.email=t@example.org", ...args], { cwd });
  git("init", "-q");
  const { until } = start(t, ["serve", "--port", "0"], { cwd });
  const address = await until(addressIn);
  const served = async (path) => (await fetch(address + path)).text();
  const build = (count) => until((output) => output.split("Built ").length > count);
  write(cwd, { ".assets/p.svg": '<svg id="new"/>' });
  await build(2);
  t.equal(await served("assets/codeshelf/shown/-assets/p.svg"), '<svg id="new"/>');
  const updated = async () => JSON.parse(await served("catalog.json")).resources[0].updated;
  t.equal(await updated(), null);
  git("add", "-A");
  git("commit", "-qm", "First");
  while ((await updated()) === null) await setTimeout(50);
  t.match(await updated(), /^\d{4}-/);
});

t.test("serve keeps to the site, steps past a busy port, and ends cleanly", POSIX, async (t) => {
  const busy = createServer();
  await new Promise((resolve) => busy.listen(0, "127.0.0.1", resolve));
  t.teardown(() => busy.close());
  const temporary = tree({ "secret.txt": "SECRET" });
  const { child, until } = start(t, ["serve", "--port", String(busy.address().port)], {
    cwd: tree({ "x/a.md": "A", ".env": "SECRET", "v.mp4": "0123456789" }),
    env: { TMPDIR: temporary },
  });
  const { port } = new URL(await until(addressIn));
  t.not(Number(port), busy.address().port);
  const status = (path, headers = {}) =>
    new Promise((resolve) =>
      get({ host: "127.0.0.1", port, path, headers }, (response) => resolve(response.resume().statusCode)),
    );
  const expected = {
    "/x/": 200,
    "/x": 302,
    "/../secret.txt": 404,
    "/%2e%2e%2fsecret.txt": 404,
    "/.env": 404,
    "/%00": 404,
    "/%": 404,
  };
  for (const [path, code] of Object.entries(expected)) t.equal(await status(path), code, path);
  t.equal(await status("/", { host: "other.example" }), 403);
  const part = async (range, method = "GET") => {
    const response = await fetch(`http://127.0.0.1:${port}/v.mp4`, { method, headers: { range } });
    return [response.status, response.headers.get("content-range"), await response.text()];
  };
  t.same(await part("bytes=2-4"), [206, "bytes 2-4/10", "234"]);
  t.same(await part("bytes=7-99"), [206, "bytes 7-9/10", "789"]);
  t.same(await part("bytes=-2"), [206, "bytes 8-9/10", "89"]);
  t.same(await part("bytes=0-", "HEAD"), [206, "bytes 0-9/10", ""]);
  t.same(await part("bytes=10-"), [416, "bytes */10", ""]);
  for (const range of ["bytes=0-1,5-6", "lines=1-2", "nonsense"]) t.same(await part(range), [200, null, "0123456789"]);
  child.kill("SIGINT");
  t.equal((await child).exitCode, 0);
  t.same(filesIn(temporary), ["secret.txt"]);
});

t.test("--watch rebuilds the real output, without drafts or a reload script", async (t) => {
  const cwd = tree({ "a.md": "First", "d.md": "---\ndraft: true\n---" });
  const { until } = start(t, ["--watch"], { cwd });
  await until((output) => output.includes("Built"));
  write(cwd, { "a.md": "Second" });
  const { read, has } = viewOf(join(cwd, "_site"));
  await until(() => read("a.html").includes("Second"));
  t.notMatch(read("a.html"), "reload");
  t.notOk(has("d.html"));
});
