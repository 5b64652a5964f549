// Works out what each kept file should hold, and writes those that differ.

import { chmodSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { dump } from "js-yaml";
import { decodeText } from "../../../core/decode.ts";
import { error, isError, note, type Problem, problemsOf, refuse, warning } from "../../../core/problem.ts";
import type { Site } from "../../../model/types.ts";
import { isMarkdown } from "../../../parse/roles.ts";
import { readLimited, statOrNothing } from "../../../read/disk.ts";
import type { Synced, Syncing } from "../../feature.ts";
import { type Losses, lossesIn } from "../hand-kept.ts";
import { END, regionIn, STAMP, START } from "../markers.ts";
import { markersOf, rewritten } from "../rewrite.ts";
import { type Target, targetsIn } from "./targets.ts";

/** `bytes` is set where the file must change. */
type Outcome = { target: Target; bytes?: Buffer; losses?: Losses; problems: Problem[] };

function handKept(path: string, before: Buffer, site: Site): Pick<Outcome, "losses" | "problems"> {
  const text = decodeText(before);
  const region = regionIn(text);
  if (!region || "fault" in region || text.slice(region.from, region.to).includes(STAMP)) return { problems: [] };
  const losses = lossesIn(text.slice(region.from, region.to), path, site.resources);
  const problems = [
    ...losses.strays.map(({ line, name }) =>
      note("sync", path, region.line + line - 1, `"${name}" is no listed script, so the new table has no row for it`),
    ),
    ...[...losses.columns.keys()].map((title) =>
      note("sync", path, region.line, `the column "${title}" stays only if your template writes it`),
    ),
  ];
  const { size } = losses.descriptions;
  if (size === 0) return { problems };
  const message = `only this table holds ${size === 1 ? "one description" : `${size} descriptions`}, so nothing is written; add the printed "cards" to codeshelf.yaml, or delete the rows that you do not need`;
  return { losses, problems: [...problems, error("hand-kept", path, region.line, message)] };
}

function outcomeOf(target: Target, { site, render }: Syncing): Outcome {
  const { path, file } = target;
  const before = statOrNothing(file) ? readLimited(file, path) : undefined;
  if (before?.length && isMarkdown(path) && markersOf(before) === undefined)
    return {
      target,
      problems: [error("sync", path, 1, `this page has no markers; put ${START} and ${END} around its table`)],
    };
  const { text, problems } = render({ ...target, previous: before });
  if (text === undefined) return { target, problems };
  // A new page gets markers, so that its owner can write around them.
  const bytes = rewritten(before?.length ? before : Buffer.from(isMarkdown(path) ? `${START}\n${END}\n` : ""), text);
  if ("fault" in bytes) return { target, problems: [error("sync", path, bytes.line, bytes.fault)] };
  if (before?.equals(bytes)) return { target, problems };
  const kept = before ? handKept(path, before, site) : { problems: [] };
  return { target, bytes, ...kept, problems: [...problems, ...kept.problems] };
}

/** The settings that would keep what only the old tables hold. */
function settingsFor(losses: Losses[]): string {
  const cards = losses.flatMap(({ descriptions }) =>
    [...descriptions].map(([path, description]) => [path, { description }]),
  );
  const columns = losses.flatMap(({ columns }) =>
    [...columns].map(([title, cells]) => [title, Object.fromEntries(cells)]),
  );
  const settings = {
    cards: Object.fromEntries(cards),
    ...(columns.length > 0 && { variables: Object.fromEntries(columns) }),
  };
  return dump(settings, { lineWidth: -1 });
}

/** The new file is renamed into place, so that a full disk or a crash leaves the old one whole. */
function replaceFile(file: string, bytes: Buffer): void {
  const draft = join(dirname(file), `.codeshelf-${process.pid}-${basename(file).slice(0, 40)}`);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, bytes, { flag: "wx" });
    const mode = statOrNothing(file)?.mode;
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function syncFiles(syncing: Syncing): Synced {
  const { site, entries, source, onlyCheck } = syncing;
  const targets = targetsIn(site, entries, source);
  if (targets.length === 0) refuse("usage", "", `there is nothing to keep; put ${START} and ${END} into a README`);
  const outcomes = targets.map((target) => outcomeOf(target, syncing));
  const problems = outcomes.flatMap((outcome) => outcome.problems);
  const losses = outcomes.flatMap((outcome) => outcome.losses ?? []);
  if (problems.some(isError))
    return { written: [], problems, ...(losses.length > 0 && { settings: settingsFor(losses) }) };
  const written: string[] = [];
  for (const { target, bytes } of outcomes) {
    try {
      if (bytes && onlyCheck)
        problems.push(warning("stale", target.path, undefined, 'this is out of date; run "codeshelf sync"'));
      else if (bytes) {
        replaceFile(target.file, bytes);
        written.push(target.path);
      }
    } catch (thrown) {
      problems.push(...problemsOf(thrown).map((problem) => ({ ...problem, path: target.path })));
    }
  }
  return { written, problems };
}
