// Other people's code: Linguist's vendor rules, and the libraries that an Arduino sketchbook keeps.
//
// Linguist only computes language statistics, so it can treat every `cache/` or `effects.js` as vendored. Here that
// would hide a category or a script, so such names need further evidence.

import { memoize } from "../../core/collections.ts";
import { folderOf, inFolder, isWithin, lineageOf, nameOf } from "../../core/paths.ts";
import { type Rule, ruleMatching } from "../../core/rule.ts";
import { isSketchFile } from "../../parse/code/script.ts";
import type { Entry } from "../../parse/entry.ts";
import type { FoundResource, Verdict } from "../types.ts";
import { denialOf } from "./marked.ts";
import type { Judge } from "./verdict.ts";

/** Matched against a folder's path. `holding` lists paths inside it, of which one must be there. */
export const VENDOR_FOLDERS: (Rule & { holding?: string[] })[] = [
  {
    name: "dependencies",
    pattern: /^(?:[Dd]ependencies|deps)$|(?:^|\/)(?:vendors|extern(?:als?)?|Externals)$/,
    examples: ["deps", "app/external"],
    counterexamples: ["npm/deps", "Network/External"],
  },
  { name: "a build's output", pattern: /(?:^|\/)dist$/, examples: ["app/dist"] },
  {
    name: "a package manager's downloads",
    pattern: /(?:^|\/)(?:Carthage|Pods|Godeps|flow-typed|xvba_modules|gradle\/wrapper|[Pp]ackages\/[^/]+\.\d+\.\d+)$/,
    examples: ["Carthage", "app/packages/Json.12.0"],
  },
  {
    name: "a well-known library",
    pattern: /(?:^|\/)(?:MathJax|ace-builds|bootstrap-datepicker|tiny_mce|admin_media|puphpet|[^/]+\.framework)$/,
    examples: ["web/MathJax", "Sparkle.framework"],
  },
  {
    name: "a manual's theme",
    pattern: /(?:^|\/)docs?\/(?:build|themes?|templates?|static)$/,
    examples: ["docs/static"],
  },
  {
    name: "a Python environment",
    pattern: /(?:^|\/)[\w-]*env$/,
    holding: ["pyvenv.cfg", "bin/activate", "Scripts/activate.bat"],
    examples: ["tool/env"],
  },
  { name: "Debian's packaging", pattern: /^debian$/, holding: ["control", "rules"], examples: ["debian"] },
  { name: "a cache", pattern: /(?:^|\/)cache$/, holding: ["CACHEDIR.TAG"], examples: ["cache"] },
];

/** Matched against a file's name. A `doubtful` one counts if the file is large or lies among a page's assets. */
export const VENDOR_FILES: (Rule & { doubtful?: true })[] = [
  {
    name: "a well-known library",
    pattern:
      /^(?:jquery[.-](?:ui|\d|fancybox|fileupload|dataTables|validate|effects)|(?:modernizr|mootools|knockout|cordova)[.-]|(?:html5shiv|bootbox|fuelux|ckeditor|MochiKit|pdf\.worker|shCore)\.|tiny_mce|shBrush|d3\.v\d).*js$/,
    examples: ["jquery-ui.js", "jquery.dataTables.js", "html5shiv.js", "d3.v4.js"],
    counterexamples: ["jquery-tips.js"],
  },
  {
    name: "a well-known library",
    pattern:
      /^(?:(?:jquery|bootstrap|angular|react|d3|prototype|foundation|materialize|yui|slick|leaflet)(?:[.-].*)?|effects|controls|dragdrop|dojo|Chart)\.js$/,
    doubtful: true,
    examples: ["bootstrap.js", "react-dom.js"],
    counterexamples: ["reactor.js"],
  },
  { name: "type declarations", pattern: /\.d\.ts$|-vsdoc\.js$|\.intellisense\.js$/, examples: ["api.d.ts"] },
  {
    name: "a tool's own file",
    pattern:
      /^(?:cpplint\.py|dotnet-install\.(?:ps1|sh)|waf|rebar|activator(?:\.bat)?|fabfile\.py|(?:aclocal|libtool)\.m4)$/,
    examples: ["cpplint.py"],
  },
];

const ASSETS = /(?:^|\/)(?:static|assets|public|www|libs?)\//;

function asVendored(reason: string): Verdict {
  return { rule: "vendored", reason };
}

const SKETCHBOOK_SHELVES = [
  { holds: "libraries", name: /^(?:[Ll]ibraries|libs?)$/, sign: /^[^/]+\/.*(?:\.(?:h|hpp|jar)|library\.properties)$/ },
  { holds: "boards", name: /^hardware/, sign: /\/(?:cores\/|boards\.txt$)/ },
];
const EXPORT = /^(?:applet|application\.\w+|build-tmp|web-export)$/;

/** What a sketchbook keeps beside its sketches: `libraries/`, `hardware/`, and the copies that its editor exports. */
function sketchbookFolders(files: Entry[], folders: Set<string>): Map<string, Verdict> {
  const sketches = new Set(files.filter(({ path }) => isSketchFile(path)).map(({ path }) => folderOf(path)));
  const contentsOf = memoize((shelf: string) => {
    const { holds, sign } = SKETCHBOOK_SHELVES.find(({ name }) => name.test(nameOf(shelf))) ?? {};
    const isBeside = (sketch: string): boolean => isWithin(folderOf(shelf), sketch) && !isWithin(shelf, sketch);
    const hasSign = ({ path }: Entry): boolean => isWithin(shelf, path) && !!sign?.test(path.slice(shelf.length + 1));
    return holds && [...sketches].some(isBeside) && files.some(hasSign) ? holds : undefined;
  });
  const found = new Map<string, Verdict>();
  for (const folder of sketches.size > 0 ? folders : []) {
    const shelf = folderOf(folder);
    const holds = sketches.has(folder) ? undefined : contentsOf(shelf);
    if (holds) found.set(folder, asVendored(`it lies in ${shelf}/, where a sketchbook keeps ${holds}`));
    else if (sketches.has(shelf) && EXPORT.test(nameOf(folder)))
      found.set(folder, { rule: "generated", reason: `${folder}/ is an export of the sketch above it` });
  }
  return found;
}

/** The folders that hold other people's code. */
export function vendorFolders(files: Entry[], resources: FoundResource[]): Map<string, Verdict> {
  const paths = new Set(files.map(({ path }) => path));
  const folders = new Set(resources.flatMap(({ path }) => lineageOf(folderOf(path))));
  // A `dist/` with no sources beside it may be the collection itself.
  const isCollection = (folder: string): boolean =>
    !folders.has(inFolder(folderOf(folder), "src")) &&
    resources.filter(({ path }) => isWithin(folder, path)).length * 3 > resources.length * 2;
  const found = sketchbookFolders(files, folders);
  for (const folder of folders) {
    const { name, holding } = ruleMatching(VENDOR_FOLDERS, folder) ?? {};
    const agrees = (): boolean =>
      holding?.some((inside) => paths.has(`${folder}/${inside}`)) ??
      !(nameOf(folder) === "dist" && isCollection(folder));
    // A build's output is the repository's own work, and so keeps its licence.
    const rule = nameOf(folder) === "dist" ? "generated" : "vendored";
    if (name && agrees()) found.set(folder, { rule, reason: `it lies in ${folder}/, which by its name holds ${name}` });
  }
  return found;
}

export function byVendorRules(folders: Map<string, Verdict>): Judge {
  return ({ main, multiFile }) => {
    if (multiFile || denialOf(main, "vendored")) return undefined;
    const { name, doubtful } = ruleMatching(VENDOR_FILES, nameOf(main.path)) ?? {};
    if (name && (!doubtful || main.roughSize > 0 || ASSETS.test(main.path)))
      return asVendored(`its name is that of ${name}`);
    return folders.get(lineageOf(folderOf(main.path)).find((folder) => folders.has(folder)) ?? "");
  };
}
