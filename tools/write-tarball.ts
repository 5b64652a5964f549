// Writes codeshelf.tgz, which users install. It is the same archive that `codeshelf init` pins.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pinFiles, TARBALL } from "../lib/features/init/io/pin.ts";
import { PACKAGE_ROOT } from "../lib/read/package.ts";

writeFileSync(join(PACKAGE_ROOT, TARBALL), (await pinFiles())[TARBALL] ?? "");
console.log(join(PACKAGE_ROOT, TARBALL));
