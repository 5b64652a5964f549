// What a file declares that it needs from outside the archive.

import { parse as parseToml } from "smol-toml";
import type { Finding } from "../../core/fact.ts";
import { nameOf } from "../../core/paths.ts";
import { lineAt } from "../../core/text.ts";

export type Need = Finding<string>;

/** `requests[socks]>=2; python_version > "3"` gives `requests`. An option, a path or an address gives nothing. */
function packageIn(requirement: string): string[] {
  return /^\s*([a-z\d][\w.-]*)\s*(?:$|[[<>=!~;@#(])/i.exec(requirement)?.slice(1) ?? [];
}

export function isRequirementsFile(path: string): boolean {
  return nameOf(path).toLowerCase() === "requirements.txt";
}

export function requirementsIn(text: string): Need[] {
  return text
    .split("\n", 1000)
    .flatMap((line, at) => packageIn(line).map((value) => ({ value, line: at + 1, rule: "a requirements file" })));
}

/** PEP 723: TOML in comments, between `# /// script` and `# ///`. */
function inlineMetadata(source: string): Need[] {
  const start = source.search(/^# \/\/\/ script$/m);
  const end = start === -1 ? -1 : source.slice(start).search(/^# \/\/\/$/m);
  if (end === -1) return [];
  const toml = source.slice(source.indexOf("\n", start), start + end).replace(/^# ?/gm, "");
  try {
    const { dependencies, "requires-python": python } = parseToml(toml);
    const least = typeof python === "string" ? /^[>~=]= ?(\d+\.\d+)/.exec(python)?.[1] : undefined;
    const packages = Array.isArray(dependencies) ? dependencies.filter((each) => typeof each === "string") : [];
    const line = lineAt(source, start);
    return [...(least ? [`Python ${least}`] : []), ...packages.flatMap(packageIn)].map((value) => ({
      value,
      line,
      rule: "inline script metadata",
    }));
  } catch {
    // Invalid TOML, which no tool could read either.
    return [];
  }
}

function namesInRequires(option: string, value: string): string[] {
  if (/^ver/i.test(option))
    return /^\d[\d.]*/.exec(value)?.map((least) => `PowerShell ${least.replace(/\.0$/, "")}`) ?? [];
  if (/^runas/i.test(option)) return ["Administrator"];
  if (!/^(?:module|pssnapin)/i.test(option)) return [];
  return value
    .replace(/@\{[^{}]*\}/g, (table) => /ModuleName\s*=\s*["']?([\w.-]+)/i.exec(table)?.[1] ?? "")
    .split(",")
    .flatMap((name) => /^\s*["']?([\w.-]+)["']?\s*$/.exec(name)?.slice(1) ?? []);
}

/** `#Requires -Version 5.1 -Modules Az, @{ ModuleName = "Pester" }` */
function powerShellRequires(source: string): Need[] {
  return [...source.matchAll(/^[ \t]{0,80}#requires( -.{1,500})/gim)]
    .slice(0, 50)
    .flatMap(({ 1: rest = "", index }) => {
      // A snap-in's `-Version` is not PowerShell's.
      const options = rest.split(" -").slice(1, /-pssnapin/i.test(rest) ? 2 : undefined);
      return options
        .flatMap((each) => namesInRequires(each, each.replace(/^\w+\s*/, "")))
        .map((value) => ({ value, line: lineAt(source, index), rule: "#Requires" }));
    });
}

export function readNeeds(source: string, language: string): Need[] | undefined {
  const read = language === "Python" ? inlineMetadata : language === "PowerShell" ? powerShellRequires : undefined;
  const needs = read?.(source) ?? [];
  // Cloned, because V8's substrings of `source` would keep it in memory.
  return needs.length > 0 ? structuredClone(needs) : undefined;
}
