// Files that serve a repository rather than its visitors: tests, build files, generated and vendored code.

import { nameOf, withoutExtension } from "../../core/paths.ts";

/** `loaded` means a file with a hidden name that is published only because a script loads it. */
export type Chore = "test" | "build" | "generated" | "vendored" | "loaded";

const FOLDERS: [Chore, RegExp][] = [
  [
    "test",
    /^(?:(?:(?:unit|stress|integration|e2e|regression|fuzz|smoke|functional|acceptance|pester)[-_ ]?)?tests?|.+[-_]unit[-_]?tests|spec|t|test[-_]?(?:data|suite)|fixtures)$/i,
  ],
  ["generated", /^(?:auto-?)?generated$/i],
  ["vendored", /^(?:vendor|vendored|(?:third|3rd)[-_]?party|bower_components|site-packages|venv)$/i],
];

const NAMES: [Chore, RegExp][] = [
  [
    "test",
    /\.(?:test|spec)\.(?:[cm]?[jt]sx?|(?:ba|z)?sh|fish|lua|py)$|\.zunit$|\.[Tt]ests\.ps1$|_test\.go$|_spec\.(?:rb|lua)$|\.bats$|\.t$|^conftest\.py$/,
  ],
  [
    "build",
    /^(?:configure|autogen\.sh|install-sh|config\.(?:guess|sub|status)|ltmain\.sh|depcomp|(?:gradlew|mvnw)(?:\.bat|\.cmd)?|(?:conanfile|noxfile)\.py|build\.(?:rs|zig|sbt)|Package\.swift|mix\.exs|project\.clj|(?:Makefile|Build)\.PL|[Gg](?:ulp|runt)file\.\w+|[\w-]+\.config\.[cm]?[jt]s|[\w-]+\.(?:gemspec|gradle\.kts))$/,
  ],
  ["generated", /[.-]min\.js$|\.bundle\.js$|_pb2(?:_grpc)?\.py$|\.pb\.(?:go|cc|h)$|\.[Dd]esigner\.(?:cs|vb)$/],
  ["vendored", /^(?:jquery|bootstrap|modernizr)-\d[\d.]*\.js$|^jquery\.js$/],
];

const TEST_NAME = /^test[-_]|[-_.]tests?$|[a-z]Tests?$/;
const TEST_TOOLS =
  /\b(?:unittest|pytest|Test::More|minitest|[jJ][uU]nit|gtest|catch2|shunit2?|NUnit|Xunit|XCTest|node:test|std.assert)\b|^def test_/m;
const GENERATED =
  /@generated\b|^\W{0,9}(?:(?:this (?:\w+ ){1,2}(?:is|was|has been)|code|file|form implementation) (?:auto-?|automatically )?generated (?:automatically )?(?:by|from|with)|auto-?generated (?:by|from|file))\b/im;

/** The kind of files that a folder holds, judged by its name: `tests` gives "test". */
export function choreOfFolder(name: string): Chore | undefined {
  return FOLDERS.find(([, pattern]) => pattern.test(name))?.[0];
}

export function isNamedAsTest(path: string): boolean {
  return TEST_NAME.test(withoutExtension(nameOf(path)));
}

/** Only the opening comments count, since a code generator contains the same words further down. */
function saysGenerated(text: string): boolean {
  const opening = text.slice(0, 1500).split(/^(?:[a-z]|[A-Z]\w*=)/m, 1)[0] ?? "";
  return GENERATED.test(opening) || (/generated\b/i.test(opening) && /\bdo not (?:edit|modify)\b/i.test(opening));
}

/** `speed_test.sh` and `setup.py` may be ordinary scripts, so for such names the content must agree. */
export function choreOfFile(path: string, text: string): Chore | undefined {
  const name = nameOf(path);
  const named = NAMES.find(([, pattern]) => pattern.test(name))?.[0];
  if (named) return named;
  if (isNamedAsTest(path) && TEST_TOOLS.test(text)) return "test";
  if (name === "setup.py" && /\b(?:setuptools|distutils|cx_Freeze)\b/.test(text)) return "build";
  if (name === "make.bat" && text.includes("SPHINXBUILD")) return "build";
  if (name === "conf.py" && /\b(?:sphinx|html_theme)\b/i.test(text)) return "build";
  // Qt keeps its translations as XML in `.ts` files.
  return saysGenerated(text) || (name.endsWith(".ts") && text.startsWith("<?xml")) ? "generated" : undefined;
}
