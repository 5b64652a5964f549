// `import`, `require` and `use`, which name a module that may be one of several files.

import { distinct } from "../../../core/collections.ts";
import { type Include, lineCounter } from "./include.ts";

// Python's standard modules. An import of one never means a script of the archive with the same name.
const STANDARD = new Set(
  (
    "__future__ abc argparse array ast asyncio base64 bisect calendar cmd code collections configparser copy csv " +
    "ctypes datetime decimal email enum fnmatch fractions functools getopt getpass glob gzip hashlib heapq hmac html " +
    "http io itertools json locale logging math mimetypes multiprocessing numbers operator optparse os pathlib pickle " +
    "platform pprint pwd queue random re resource sched secrets select shlex shutil signal smtplib socket sqlite3 ssl " +
    "stat statistics string struct subprocess sys syslog tarfile tempfile textwrap threading time timeit tkinter " +
    "atexit binascii builtins bz2 cgi cmath codecs colorsys concurrent contextlib curses dataclasses difflib errno " +
    "fcntl filecmp fileinput ftplib gc gettext grp imaplib importlib inspect ipaddress lzma mailbox msvcrt pdb plistlib " +
    "poplib pty readline shelve telnetlib termios tomllib tty unicodedata weakref winreg winsound xmlrpc zoneinfo " +
    "token traceback turtle types typing unittest urllib uuid warnings wave webbrowser xml zipfile zlib"
  ).split(" "),
);

// Docstrings are matched too, so that an example in one is passed over.
const IMPORT =
  /"""[^]*?(?:"""|$(?![^]))|'''[^]*?(?:'''|$(?![^]))|#.*|(?:^[ \t]{0,80}(?:(?:try|else): ?)?|; ?)(?:from +([\w.]{1,200}) +)?import\b *(\([^()]{0,2000}\)|(?:[\w., *]|\\\r?\n){1,300})|(?:\bimport_module\(|\bDJANGO_SETTINGS_MODULE["'], ?)["']([\w.]{1,200})["']\)/gm;

/** `..a.b` gives `../a/b`. */
function pathOfModule(name: string): string {
  const bare = name.replace(/^\.+/, "");
  return "../".repeat(Math.max(0, name.length - bare.length - 1)) + bare.replaceAll(".", "/");
}

const SEARCH_PATH =
  /(?:\bsys\.path\.(?:insert|append)|\bpackage\.path ?=|^use lib\b|\$(?:LOAD_PATH|:)[. ])(.{1,300})/gm;

/** The folders that a script adds to its search path: `sys.path.append(join(here, "..", "lib"))` gives `../lib`. */
function addedFolders(source: string): Pick<Include, "folders"> {
  const folders = [...source.matchAll(SEARCH_PATH)].flatMap(({ 1: rest = "" }) => {
    const literals = [...rest.matchAll(/"([^"]*)"|'([^']*)'/g)].map((match) => match[1] ?? match[2] ?? "");
    const paths = literals.join("/").replaceAll("\\", "/").split(";");
    return paths.map((path) => path.replace(/^(?:\$[\w:{}]+)?\/*/, "").replace(/\?.*/, ""));
  });
  const plain = distinct(folders.filter((folder) => /^[\w./ -]+$/.test(folder))).slice(0, 8);
  return plain.length > 0 ? { folders: plain } : {};
}

const PYTHON_ENDINGS = [".py", "/__init__.py"];

export function pythonIncludes(source: string): Include[] {
  const lineAt = lineCounter(source);
  const added = addedFolders(source);
  const imports = [...source.matchAll(IMPORT)].flatMap(({ 1: from, 3: loaded, 2: list = loaded, index }) => {
    if (list === undefined) return [];
    const names = list.split(",").flatMap((each) => /[\w.]+/.exec(each)?.[0] ?? []);
    // In `from a import b`, `b` is either a name in a.py or the file a/b.py.
    const inner = names.map((name) => (from?.endsWith(".") ? from + name : `${from}.${name}`));
    const modules = from === undefined ? names : from.endsWith(".") ? inner : [from, ...inner];
    return modules
      .filter((name) => !STANDARD.has(name.split(".")[0] ?? ""))
      .map((name): Include => ({
        target: pathOfModule(name),
        endings: PYTHON_ENDINGS,
        line: lineAt(index),
        written: from === undefined || name === from ? name : name.slice(name.lastIndexOf(".") + 1),
        ...(name.startsWith(".") ? { searched: "beside", local: name === from } : { searched: "above", ...added }),
      }));
  });
  // A relative import works only in a package.
  const relative = imports.find(({ searched }) => searched === "beside");
  const ownPackage: Include[] = relative
    ? [{ target: "__init__.py", line: relative.line, written: "", searched: "beside" }]
    : [];
  return [...imports, ...ownPackage, ...flaskFolders(source)];
}

/** Flask reads `templates/` and `static/` unless the call names other folders. */
function flaskFolders(source: string): Include[] {
  const app = /\bFlask\(__name__.*/.exec(source);
  if (!app) return [];
  const line = lineCounter(source)(app.index);
  return Object.entries({ template: "templates", static: "static" }).map(([kind, usual]) => {
    const folder = new RegExp(`${kind}_folder ?= ?["']([^"']*[^"'/])`).exec(app[0])?.[1] ?? usual;
    return { target: `${folder}/`, line, written: "", searched: "beside", named: true };
  });
}

/** `pattern` matches comments too, so that they are passed over, and captures what is written in its first group. */
function modulesBy(
  source: string,
  pattern: RegExp,
  describe: (written: string) => Omit<Include, "line" | "written">,
): Include[] {
  const lineAt = lineCounter(source);
  return [...source.matchAll(pattern)].flatMap(({ 1: written, index }) =>
    written === undefined ? [] : { ...describe(written), line: lineAt(index), written },
  );
}

const LUA = /--\[=?\[[^]*?(?:\]=?\]|$(?![^]))|--.*|\b(?:require|dofile)[ (,]{0,3}["']([\w./ -]{1,200})["']/g;
const PERL = /^=[a-z][^]*?(?:^=cut|$(?![^]))|#.*|^[ \t]{0,80}(?:use|require) ([A-Z][\w:]{0,200})/gm;
const RUBY =
  /^=begin[^]*?(?:^=end|$(?![^]))|#.*|\brequire(?:_relative|(?=[ (]+["']\.))[ (]{1,3}["']([\w./-]{1,200})["']/gm;
const JAVASCRIPT =
  /\/\*[^]*?(?:\*\/|$(?![^]))|\/\/.*|\b(?:from|import|require)[ (]{0,2}["'](\.\.?\/[^"'\n]{1,200})["']|"[^"\n]*"|'[^'\n]*'/g;

export function luaIncludes(source: string): Include[] {
  const added = addedFolders(source);
  return modulesBy(source, LUA, (written) => ({
    target: /\/|\.lua$/.test(written) ? written.replace(/\.lua$/, "") : written.replaceAll(".", "/"),
    endings: [".lua", "/init.lua"],
    searched: "above",
    ...added,
  }));
}

export function perlIncludes(source: string): Include[] {
  const added = addedFolders(source);
  const endings = [".pm"];
  return modulesBy(source, PERL, (name) => ({
    target: name.replaceAll("::", "/"),
    endings,
    searched: "above",
    ...added,
  }));
}

export function rubyIncludes(source: string): Include[] {
  return modulesBy(source, RUBY, (target) => ({ target, endings: [".rb", ""], searched: "beside", local: true }));
}

export function javaScriptIncludes(source: string): Include[] {
  const endings = ["", ".js", ".ts", ".json", ".jsx", ".tsx", "/index.js", "/index.ts"];
  // TypeScript imports `a.ts` as `a.js`.
  return modulesBy(source, JAVASCRIPT, (written) => ({
    target: written.replace(/\.js$/, ""),
    endings: written.endsWith(".js") ? [".js", ".ts", ".tsx"] : endings,
    searched: "beside",
    local: true,
  }));
}
