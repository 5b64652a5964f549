// Pins the running codeshelf in a repository: a tarball of it, and a lock file for its dependencies.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createTar } from "nanotar";
import { folderOf, nameOf } from "../../../core/paths.ts";
import { refuse } from "../../../core/problem.ts";
import { compareText } from "../../../core/text.ts";
import { statOrNothing } from "../../../read/disk.ts";
import { hashOfSources, IS_COMPILED, PACKAGE_ROOT, type PinData, readOwnFile } from "../../../read/package.ts";

export const TARBALL = "codeshelf.tgz";

type Manifest = { version: string; files: string[]; [key: string]: unknown };

const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;
const readPinData = (): PinData => JSON.parse(readOwnFile("dist/pin.json")) as PinData;

/** Run from a checkout with tsx, dist/ may be missing or older than the sources. */
async function compileIfStale(): Promise<void> {
  if (IS_COMPILED) return;
  if (statOrNothing(join(PACKAGE_ROOT, "dist/pin.json")) && readPinData().compiledFrom === hashOfSources()) return;
  const { execa } = await import("execa");
  const compile = ["--import", "tsx", "tools/compile.ts"];
  const { failed } = await execa(process.execPath, compile, { cwd: PACKAGE_ROOT, reject: false });
  if (failed) refuse("usage", PACKAGE_ROOT, 'codeshelf could not be compiled; run "npm ci" in its checkout');
}

/** `entry` is one of package.json's `files`: a file, a folder, or `folder/*.extension`. */
function filesOf(entry: string): string[] {
  const inside = (folder: string): string[] =>
    readdirSync(join(PACKAGE_ROOT, folder)).map((name) => `${folder}/${name}`);
  if (nameOf(entry).startsWith("*"))
    return inside(folderOf(entry)).filter((path) => path.endsWith(nameOf(entry).slice(1)));
  const stats = statOrNothing(join(PACKAGE_ROOT, entry));
  return stats?.isDirectory() ? inside(entry).flatMap(filesOf) : stats ? [entry] : [];
}

/** A reproducible tarball. It has no install scripts, so no package manager has to run or refuse any. */
function tarballOf({ scripts, devDependencies, ...manifest }: Manifest): Buffer {
  const paths = [...new Set([...manifest.files, "LICENSE", "README.md"].flatMap(filesOf))].sort(compareText);
  const members = [
    { name: "package/package.json", data: asJson(manifest) },
    ...paths.map((path) => ({ name: `package/${path}`, data: readFileSync(join(PACKAGE_ROOT, path)) })),
  ];
  // A tar archive ends with two empty blocks, which the library leaves out if its padding is shorter.
  const archive = Buffer.concat([createTar(members, { attrs: { mtime: 0, uid: 0, gid: 0 } }), Buffer.alloc(1024)]);
  return gzipSync(archive, { level: 9 });
}

/** The files of a folder in which `npm ci` installs this very codeshelf, by name. */
export async function pinFiles(): Promise<Record<string, string | Buffer>> {
  await compileIfStale();
  const own = JSON.parse(readOwnFile("package.json")) as Manifest;
  const tarball = tarballOf(own);
  const resolved = `file:${TARBALL}`;
  const root = { name: "codeshelf-pin", dependencies: { codeshelf: resolved } };
  const { version, license, dependencies, bin, engines } = own;
  const integrity = `sha512-${createHash("sha512").update(tarball).digest("base64")}`;
  const packages = {
    "": root,
    "node_modules/codeshelf": { version, resolved, integrity, license, dependencies, bin, engines },
    ...readPinData().packages,
  };
  return {
    [TARBALL]: tarball,
    "package.json": asJson({ ...root, private: true }),
    "package-lock.json": asJson({ name: root.name, lockfileVersion: 3, requires: true, packages }),
    ".gitignore": readOwnFile("assets/starter/pin-gitignore"),
  };
}
