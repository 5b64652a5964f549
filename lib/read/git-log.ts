// When each file was added and last changed, from the text of git's log.

export type Dates = {
  added: string;
  changed: string;
  /** Its name when first seen, if the log does not show it being added: it came in a merge, or from another folder. */
  unexplained?: string | undefined;
  /** True while the log has shown it only being moved. */
  onlyMoved?: boolean;
};

/** No path or status starts with a slash, so a slash marks a commit's date. */
export const LOG_FORMAT = [
  "--format=/%cI",
  "--name-status",
  "-z",
  "--no-show-signature",
  "--no-color",
  "--encoding=UTF-8",
];

type Change = { time: string; status: string; path: string; from: string | undefined };

function changesIn(log: string): Change[] {
  const items = log.normalize().split("\0");
  const changes: Change[] = [];
  let time = "";
  for (let at = 0; at < items.length;) {
    const status = items[at++]?.replace(/^\n/, "") ?? "";
    if (status.startsWith("/")) time = status.slice(1).replace("+00:00", "Z");
    else if (status) {
      const from = /^R\d/.test(status) ? items[at++] : undefined;
      changes.push({ time, status, from, path: items[at++] ?? "" });
    }
  }
  return changes;
}

/** Keyed by path in NFC, since git and the disk may use different Unicode forms. A move changes neither date. */
export function datesInLog(log: string): Map<string, Dates> {
  const dates = new Map<string, Dates>();
  for (const { time, status, path, from } of changesIn(log).reverse()) {
    const before = dates.get(from ?? path);
    const first = { added: time, changed: time, unexplained: status.startsWith("A") ? undefined : (from ?? path) };
    if (from !== undefined && from !== path) dates.delete(from);
    if (status === "R100") dates.set(path, before ?? dates.get(path) ?? { ...first, onlyMoved: true });
    else if (!status.startsWith("D")) dates.set(path, { ...(before ?? first), changed: time, onlyMoved: false });
  }
  return dates;
}
