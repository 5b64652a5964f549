// Writes the JSON Schema for editors. A test fails when it is out of date.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../lib/read/package.ts";
import { editorSchema } from "../lib/settings/json-schema.ts";

writeFileSync(join(PACKAGE_ROOT, "docs/codeshelf.schema.json"), `${JSON.stringify(editorSchema(), undefined, 2)}\n`);
