// Operating systems, from a name's suffix (`Tooltip[Win,Lin]`) and from the `OS` field.

import { distinct } from "../../core/collections.ts";

export const MAIN_SYSTEMS = ["Windows", "Linux", "Mac"];

const SPELLINGS: [RegExp, string[]][] = [
  [/^(?:ms |microsoft )?win(?:dows)?(?![a-z])|^win(?:xp|nt)\b/i, ["Windows"]],
  [/^(?:gnu |arch )?lin(?:ux)?(?![a-z])|^(?:ubuntu|debian|fedora|centos|rhel|raspbian|raspberry pi|gnu$)/i, ["Linux"]],
  [/^(?:apple )?(?:mac(?:intosh| ?os ?x?)?|os ?x|darwin)(?![a-z])/i, ["Mac"]],
  [/^(?:all|any|cross[- ]?platform|(?:os[- ])?independent)\b/i, MAIN_SYSTEMS],
  [/^(?:unix|posix|\*nix)/i, ["Linux", "Mac"]],
  [/^(?:free|open|net)?bsd/i, ["BSD"]],
  [/^android/i, ["Android"]],
  [/^ios\b/i, ["iOS"]],
];

export const SYSTEMS = distinct(SPELLINGS.flatMap(([, systems]) => systems));

/** One of the names in an `OS` field, as written and as understood. */
export type SystemMention = { text: string; systems: string[] };

function systemsOf(text: string): string[] {
  return SPELLINGS.find(([pattern]) => pattern.test(text))?.[1] ?? [];
}

export function readSystems(value: string): SystemMention[] {
  const names = value.match(/(?:\([^()]*\)|[^,;/|&+\n])+/g) ?? [];
  const mentions: SystemMention[] = [];
  for (const text of names.flatMap((name) => name.split(/ (?:and|or) (?![^()]*\))/i)).map((name) => name.trim())) {
    const last = mentions.at(-1);
    // In `Windows 7/10` and `Linux x86, x64`, the second part is a detail of the first.
    if (last && /^(?:[\d.]+|x\d+|xp|vista|arm\w*|amd64|later|newer|higher|above|up)$/i.test(text))
      last.text += `, ${text}`;
    else if (text) {
      const words = text
        .replace(/\([^()]*\)/g, "")
        .trim()
        .split(/\s+/);
      const listed = words.every((word) => systemsOf(word).length > 0) ? words.flatMap(systemsOf) : systemsOf(text);
      mentions.push({ text, systems: listed });
    }
  }
  return mentions;
}

export function inUsualOrder(systems: string[]): string[] {
  return SYSTEMS.filter((system) => systems.includes(system));
}

/** `Stat[Lin64]` gives `Stat` and Linux. Brackets that hold anything else are part of the name. */
export function splitSuffix(name: string): { name: string; systems: string[] | undefined } {
  const [, base, list] = /^(.+?) ?\[([^[\]]+)\]$/s.exec(name) ?? [];
  const named = list?.split(",").map((each) => systemsOf(each.trim()));
  if (!base || !named || named.some((systems) => systems.length === 0)) return { name, systems: undefined };
  return { name: base, systems: inUsualOrder(named.flat()) };
}
