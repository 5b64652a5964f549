// Compiles dist/. The libraries that every run needs are bundled in: loading their hundreds of
// files takes longer than rebuilding a page. Their licences go to dist/THIRD-PARTY.txt.

import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { build, type BuildOptions } from "esbuild";
import ts from "typescript";
import * as api from "../lib/mod.ts";
import { hashOfSources, PACKAGE_ROOT, type PinData, readOwnFile } from "../lib/read/package.ts";

const dist = join(PACKAGE_ROOT, "dist");

function noticesFor(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [...folders]
    .sort()
    .map((folder) => {
      const absolute = join(PACKAGE_ROOT, folder);
      const file = readdirSync(absolute).find((name) => /^licen[sc]e/i.test(name));
      const { name, license } = JSON.parse(readFileSync(join(absolute, "package.json"), "utf8")) as Record<
        string,
        string
      >;
      return `${name} (${license})\n\n${file ? readFileSync(join(absolute, file), "utf8") : ""}`;
    })
    .join("\n\n");
}

/** `codeshelf init` writes a lock file from this, so that a user's workflow gets the versions that we tested. */
function pinData(): PinData {
  const lock = JSON.parse(readOwnFile("package-lock.json")) as { packages: Record<string, { dev?: boolean }> };
  const installed = Object.entries(lock.packages).filter(([place, { dev }]) => place !== "" && !dev);
  return { compiledFrom: hashOfSources(), packages: Object.fromEntries(installed) };
}

/**
 * Declares the files that the API's types reach. Most spell out their types, and are read alone. Loading the whole
 * program to infer them would take seconds.
 */
function writeTypes(): void {
  const outDir = join(dist, "types");
  const reached = new Set([join(PACKAGE_ROOT, "lib/mod.ts")]);
  const inferred: string[] = [];
  for (const fileName of reached) {
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, "utf8"), {
      fileName,
      reportDiagnostics: true,
    });
    if (diagnostics.length > 0) {
      inferred.push(fileName);
      continue;
    }
    const declarations = join(outDir, relative(PACKAGE_ROOT, fileName)).replace(/ts$/, "d.ts");
    mkdirSync(dirname(declarations), { recursive: true });
    writeFileSync(declarations, outputText);
    for (const { fileName: imported } of ts.preProcessFile(outputText).importedFiles)
      if (imported.startsWith(".")) reached.add(join(dirname(fileName), imported));
  }
  const config = ts.readConfigFile(join(PACKAGE_ROOT, "tsconfig.json"), (path) => ts.sys.readFile(path))
    .config as object;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, PACKAGE_ROOT);
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  ts.createProgram(inferred, { ...options, ...emitting, rootDir: PACKAGE_ROOT, outDir }).emit();
}

rmSync(dist, { recursive: true, force: true });
const common = {
  absWorkingDir: PACKAGE_ROOT,
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["zx", "chokidar", "fflate"],
  // The tarball goes into users' repositories. Names stay, so that a stack trace can be read.
  minifyWhitespace: true,
  lineLimit: 200,
  define: { COMPILED_FROM: JSON.stringify(hashOfSources()) },
  metafile: true,
} satisfies BuildOptions;
const bundles = await Promise.all([
  build({
    ...common,
    entryPoints: { codeshelf: "lib/cli/launch.ts", "index-worker": "lib/pipeline/index-worker.ts" },
    outdir: dist,
    format: "esm",
  }),
  // The command and the API share one script, since V8 saves bytecode by the script.
  build({
    ...common,
    stdin: {
      contents: 'export { main } from "./lib/cli/main.ts"; export const loadApi = () => require("./lib/mod.ts");',
      resolveDir: PACKAGE_ROOT,
    },
    outfile: join(dist, "program.cjs"),
    format: "cjs",
    supported: { "dynamic-import": false },
    define: { ...common.define, "import.meta.url": "moduleUrl" },
    banner: { js: '"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
  }),
]);
writeFileSync(
  join(dist, "mod.js"),
  `import { createRequire } from "node:module";
export const { ${Object.keys(api).join(", ")} } = createRequire(import.meta.url)("./program.cjs").loadApi();
`,
);
chmodSync(join(dist, "codeshelf.js"), 0o755);
writeFileSync(
  join(dist, "THIRD-PARTY.txt"),
  noticesFor(bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs))),
);
writeFileSync(join(dist, "pin.json"), JSON.stringify(pinData()));
writeTypes();
