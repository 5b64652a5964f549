import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { load } from "js-yaml";
import t from "tap";
import { cli, POSIX, ROOT, tree, viewOf, write } from "./support/site.ts";

const OFFLINE = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };
const run = (cwd, program, ...args) => execa(program, args, { cwd, env: OFFLINE });

const COMPILERS = ["esbuild", "tsx", "typescript"];

const USE = `import { build, type BuildResult } from "codeshelf";
const result: BuildResult = await build({ source: "src", out: "api", pandoc: "bundled" });
if (result.ok) console.log(result.counts.resources, result.pandoc.kind);`;

/** Gives the type errors in the file and in our declarations. Checking Node's and the libraries' too takes seconds. */
function compile(cwd, file) {
  const ts = createRequire(import.meta.url)("typescript");
  const types = { typeRoots: [join(ROOT, "node_modules/@types")], types: ["node"], lib: ["lib.es2022.d.ts"] };
  const output = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022 };
  const program = ts.createProgram([join(cwd, file)], { strict: true, ...types, ...output });
  const ours = program.getSourceFiles().filter(({ fileName }) => !/node_modules\/(?!codeshelf\/)/.test(fileName));
  program.emit();
  return ours.flatMap((each) => ts.getPreEmitDiagnostics(program, each)).map(({ messageText }) => messageText);
}

async function installAndUse(t, specifier) {
  const cwd = tree({ "package.json": '{"type":"module"}', "src/a.sh": "# Packaged", "use.ts": USE });
  await run(cwd, "npm", "install", specifier);
  await run(cwd, "npx", "--no", "--", "codeshelf", "src");
  t.same(viewOf(cwd).texts("_site/index.html", ".description"), ["Packaged"]);
  await run(cwd, "npx", "--no", "--", "codeshelf", "init", "fresh");
  t.ok(viewOf(cwd).has("fresh/.gitignore"));
  return cwd;
}

t.test("installed from npm pack, with a typed API", async (t) => {
  const packed = tree();
  // npm runs `prepare` on every pack, which must not rewrite dist/ under the other tests.
  const copy = tree();
  const { files, scripts, ...manifest } = JSON.parse(viewOf(ROOT).read("package.json"));
  for (const path of ["dist", "assets", "pandoc-templates", "lib", "docs", "LICENSE"])
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  cpSync(
    join(tree({ "package.json": JSON.stringify({ ...manifest, files }) }), "package.json"),
    join(copy, "package.json"),
  );
  const { stdout } = await run(copy, "npm", "pack", "--pack-destination", packed);
  const cwd = await installAndUse(t, join(packed, stdout.trim()));
  t.same(compile(cwd, "use.ts"), []);
  t.equal((await run(cwd, process.execPath, "use.js")).stdout, "1 bundled");
});

t.test("installed from a git URL", async (t) => {
  const repository = tree();
  cpSync(ROOT, repository, {
    recursive: true,
    filter: (file) => !/^(node_modules|dist|_site|\.tap|\.git)$/.test(file.slice(ROOT.length)),
  });
  // npm installs every development dependency to run `prepare`, and most of its time goes to those that only tests use.
  const manifest = JSON.parse(viewOf(ROOT).read("package.json"));
  const devDependencies = Object.fromEntries(COMPILERS.map((name) => [name, manifest.devDependencies[name]]));
  write(repository, { "package.json": JSON.stringify({ ...manifest, devDependencies }) });
  for (const args of [
    ["init"],
    ["add", "."],
    ["-c", "user.name=t", "-c", "user.email=t@example.org", "commit", "-m", "copy"],
  ])
    await run(repository, "git", ...args);
  await installAndUse(t, `git+${pathToFileURL(repository)}`);
});

t.test("the workflow's steps build a repository that has no package.json", POSIX, async (t) => {
  const cwd = tree({ "scripts/a.sh": "# Pinned" });
  await run(cwd, "git", "init");
  await cli(["init", "scripts"], { cwd });
  const { env, jobs } = load(viewOf(cwd).read(".github/workflows/site.yml"));
  const pathFile = join(tree({ path: "" }), "path");
  for (const step of jobs.build.steps.filter((each) => each.run && !each.if)) {
    const script = `PATH="$(cat "$GITHUB_PATH"):$PATH"\n${step.run}`;
    await execa("sh", ["-ec", script], { cwd, env: { ...OFFLINE, ...env, GITHUB_PATH: pathFile } });
  }
  t.same(viewOf(cwd).texts("_site/index.html", ".description"), ["Pinned"]);
  t.notOk(viewOf(cwd).has("package.json"));
});
