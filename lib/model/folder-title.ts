// The title of a folder that is one script.

import { groupBy } from "../core/collections.ts";
import { nameOf } from "../core/paths.ts";
import type { Document } from "../parse/prose/document.ts";
import { splitSuffix } from "../parse/code/systems.ts";
import { titleOfCode } from "./intro.ts";
import { declaredTitleOf } from "./main-script.ts";
import type { Resource } from "./types.ts";

/** A heading in so many READMEs was left over from their template. */
const REPEATED = 3;

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]{3,}/gu) ?? [];
}

function headingOf(folder: string, readme: Document | undefined): string | undefined {
  const heading = titleOfCode(readme, splitSuffix(nameOf(folder)).name);
  return readme?.title ?? heading?.replace(/^(?:script|plugin): (?=\S)/i, "");
}

/** By folder: the README's heading, else the title that the script declares, else the folder's name. */
export function titlesOf(mains: Map<string, Resource>, intros: Map<string, Document>): Map<string, string> {
  const all = [...mains].map(([folder, script]) => ({
    folder,
    script,
    heading: headingOf(folder, intros.get(folder)),
  }));
  const byHeading = groupBy(all, ({ heading }) => heading);
  return new Map(
    all.map(({ folder, script, heading }) => {
      const { name } = splitSuffix(nameOf(folder));
      const declared = declaredTitleOf(script);
      if (!heading || heading === nameOf(script.path)) return [folder, declared ?? name];
      const names = `${name} ${declared ?? ""}`.toLowerCase();
      const isOnTopic = wordsOf(heading).some((word) => names.includes(word));
      // Such as "No longer maintained".
      const isDoubtful = declared !== undefined || (byHeading.get(heading)?.length ?? 0) >= REPEATED;
      const isWritten = intros.get(folder)?.title !== undefined;
      return [folder, isWritten || isOnTopic || !isDoubtful ? heading : (declared ?? name)];
    }),
  );
}
