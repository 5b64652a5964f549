// The files of the search's index. They are classic scripts, as browsers refuse `fetch` on file://.

import { lazily } from "../../../core/collections.ts";
import { hashData } from "../../../core/hash.ts";
import { OWN_FOLDER } from "../../../core/names.ts";
import { derivedUncached, sealed, together } from "../../../core/sealed.ts";
import { type IndexLine, scriptLineOf } from "../../../search/assembly.ts";
import { type Layout, layoutOf, segmentsOf } from "../../../search/layout.ts";
import { fileNamesOf, type Segment, SHARD_KINDS } from "../../../search/segment.ts";
import { SPELLING_LENGTHS, spellingsOf } from "../../../search/spellings.ts";
import type { Head } from "../../../search/weights.ts";
import { type PlannedIndexFile, type PlannedText, plannedText } from "../../types.ts";
import type { Searchable } from "./items.ts";

/** What the browser needs besides the items: the interface's strings and the owner's synonyms. */
export type Wording = { strings: Record<string, string | undefined>; synonyms: string[][] };

type Member = Searchable & { path: string; pieces: number; weight: number };

/** With no more shards than this, a typo is looked for in all of them. */
const FEW_SHARDS = 8;

const pathOf = (name: string): string => `${OWN_FOLDER}/search/${name}.js`;

const piecesAmong = (parts: { pieces: number }[]): number => parts.reduce((sum, { pieces }) => sum + pieces, 0);

export function planData(name: string, data: () => unknown): PlannedText {
  return plannedText(pathOf(name), () => `${scriptLineOf(JSON.stringify(data()))}\n`);
}

function planLines(name: string, lines: IndexLine[]): PlannedIndexFile {
  return { kind: "index", path: pathOf(name), source: "", lines };
}

function memberOf({ head, bodies, boost }: Searchable): Member {
  const pieces = piecesAmong(bodies.map(({ about }) => about));
  return { head, bodies, boost, path: head.path, pieces, weight: Math.max(pieces, 1) };
}

/**
 * A segment's name changes with its items, so that a browser with a cached, older list never mixes old and new files.
 */
function nameOf(members: Member[], layout: Layout): string {
  return hashData([layout, members.map(({ path, pieces }) => [path, pieces])]).slice(0, 8);
}

/** A segment's own files, and the line that it adds to each shared file (shard). */
function planSegment(
  members: Member[],
  layout: Layout,
  name: string,
): { files: PlannedIndexFile[]; lineOfShard: (shard: number) => IndexLine } {
  const items = members.map(({ head, bodies }) => ({ head, bodies: bodies.map(({ about }) => about) }));
  const contents = together(members.flatMap(({ bodies }) => bodies.map((body) => body.contents)));
  const all = together([contents, sealed([], hashData([name, items]))]);
  const fileNames = fileNamesOf(layout, members.length, piecesAmong(members));
  const segment = derivedUncached(all, ([texts = []]): Segment => {
    let next = 0;
    const opened = items.map(({ head, bodies }) => ({
      head,
      bodies: bodies.map((about) => ({ ...about, text: texts[next++] ?? "" })),
    }));
    return { name, layout, items: opened };
  });
  return {
    files: fileNames.map((fileName, at) => planLines(`${name}/${fileName}`, [{ segment, at }])),
    lineOfShard: (shard) => ({ segment, at: fileNames.length + shard }),
  };
}

function planSegments(segments: { run: Member[]; name: string }[], layout: Layout): PlannedIndexFile[] {
  const planned = segments.map(({ run, name }) => planSegment(run, layout, name));
  const names = SHARD_KINDS.flatMap((kind) => Array.from({ length: layout.shards }, (_, at) => `${kind}-${at}`));
  const linesAt = (at: number): IndexLine[] => planned.map(({ lineOfShard }) => lineOfShard(at));
  return [...planned.flatMap(({ files }) => files), ...names.map((name, at) => planLines(name, linesAt(at)))];
}

function planSpellings(heads: Head[]): PlannedText[] {
  const spellings = lazily(() => spellingsOf(heads));
  return SPELLING_LENGTHS.map((length, at) => planData(`spellings-${length}`, () => spellings()[at]?.join(" ")));
}

export function planIndex(items: Searchable[], wording: Wording): (PlannedText | PlannedIndexFile)[] {
  const members = items.map(memberOf);
  const layout = layoutOf(members.reduce((sum, { weight }) => sum + weight, 0));
  const segments = segmentsOf(members).map((run) => ({ run, name: nameOf(run, layout) }));
  const hasSpellings = layout.shards > FEW_SHARDS;
  return [
    planData("segments", () => ({
      ...layout,
      ...wording,
      spellings: hasSpellings ? SPELLING_LENGTHS : undefined,
      segments: segments.map(({ name, run }) => ({
        name,
        pieces: run.map(({ pieces }) => pieces),
        boosts: run.map(({ boost }) => boost),
      })),
    })),
    ...(hasSpellings ? planSpellings(items.map(({ head }) => head)) : []),
    ...planSegments(segments, layout),
  ];
}
