// Python's `import` and Lua's `require`, which name a module that may be one of several files.

import { type Include, lineCounter } from "./include.ts";

// A script in the archive may have such a name by chance, but it is Python's own module that is meant.
const STANDARD = new Set(
  (
    "__future__ abc argparse array ast asyncio base64 bisect calendar cmd code collections configparser copy csv " +
    "ctypes datetime decimal email enum fnmatch fractions functools getopt getpass glob gzip hashlib heapq hmac html " +
    "http io itertools json locale logging math mimetypes multiprocessing numbers operator optparse os pathlib pickle " +
    "platform pprint pwd queue random re resource sched secrets select shlex shutil signal smtplib socket sqlite3 ssl " +
    "stat statistics string struct subprocess sys syslog tarfile tempfile textwrap threading time timeit tkinter " +
    "token traceback turtle types typing unittest urllib uuid warnings wave webbrowser xml zipfile zlib"
  ).split(" "),
);

// Docstrings are matched too, so that an example in one is passed over.
const IMPORT =
  /"""[^]*?(?:"""|$(?![^]))|'''[^]*?(?:'''|$(?![^]))|#.*|^[ \t]{0,80}(?:from ([\w.]{1,200}) )?import (\([^()]{0,2000}\)|[\w., *]{1,300})/gm;

/** `..a.b` gives `../a/b`. */
function pathOfModule(name: string): string {
  const bare = name.replace(/^\.+/, "");
  return "../".repeat(Math.max(0, name.length - bare.length - 1)) + bare.replaceAll(".", "/");
}

export function pythonIncludes(source: string): Include[] {
  const lineAt = lineCounter(source);
  return [...source.matchAll(IMPORT)].flatMap(({ 1: from, 2: list, index }) => {
    if (list === undefined) return [];
    const names = list.split(",").flatMap((each) => /[\w.]+/.exec(each)?.[0] ?? []);
    // In `from a import b`, `b` is either a name in a.py or the file a/b.py.
    const inner = names.map((name) => (from?.endsWith(".") ? from + name : `${from}.${name}`));
    const modules = from === undefined ? names : from.endsWith(".") ? inner : [from, ...inner];
    return modules
      .filter((name) => !STANDARD.has(name.split(".")[0] ?? ""))
      .map((name): Include => ({
        target: `${pathOfModule(name)}.py`,
        line: lineAt(index),
        written: from === undefined || name === from ? name : name.slice(name.lastIndexOf(".") + 1),
        searched: "above",
      }));
  });
}

const REQUIRE = /--\[=?\[[^]*?(?:\]=?\]|$(?![^]))|--.*|\b(require|dofile)[ (,]{0,3}["']([\w./-]{1,200})["']/g;

export function luaIncludes(source: string): Include[] {
  const lineAt = lineCounter(source);
  return [...source.matchAll(REQUIRE)].flatMap(({ 1: verb, 2: written, index }) => {
    if (written === undefined) return [];
    const path = written.includes("/") ? written : written.replaceAll(".", "/");
    const targets = verb === "dofile" ? [written] : [`${path}.lua`, `${path}/init.lua`];
    return targets.map((target): Include => ({ target, line: lineAt(index), written, searched: "above" }));
  });
}
