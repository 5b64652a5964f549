import { readdirSync } from "node:fs";
import { posix } from "node:path";
import t from "tap";
import { readOwnFile } from "../../lib/read/package.ts";

/** Each as the files along it. `imports` gives the files that each file imports. */
function circlesIn(imports) {
  const [seen, circles] = [new Set(), []];
  function visit(file, trail) {
    if (trail.includes(file)) return circles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const each of imports.get(file) ?? []) visit(each, [...trail, file]);
  }
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

function importsOf(file) {
  const found = readOwnFile("lib", file).matchAll(/(?:\bfrom |\bimport\()"(\.[^"]+)"/g);
  return [...found].map(([, path]) => posix.join(posix.dirname(file), path));
}

t.test("no module imports itself by way of others, not even for a type", async (t) => {
  const paths = readdirSync(new URL("../../lib", import.meta.url), { recursive: true, encoding: "utf8" });
  const files = paths.map((path) => path.replaceAll("\\", "/")).filter((path) => /\.[jt]s$/.test(path));
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  t.same(circlesIn(imports), []);
  t.not(circlesIn(imports.set("core/paths.ts", ["plan/mod.ts"])).length, 0, "a circle would be found");
});
