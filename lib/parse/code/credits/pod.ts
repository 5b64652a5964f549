// The authors and the version in a script's POD.

import type { Finding } from "../../../core/fact.ts";
import type { CommentLine } from "../header/comments.ts";
import { plainPod, type PodSection, podSection } from "../pod.ts";
import { bare, bylinesIn } from "./bylines.ts";
import { namesInProse } from "./people.ts";
import { versionIn } from "./versions.ts";

/** The names in an AUTHORS section, one to a line, up to where it starts thanking others. */
function namesInSection(lines: CommentLine[]): string[] {
  const texts = lines.map((each) => bare({ ...each, text: plainPod(each.text.replace(/^=(?:item|over|back)\b/, "")) }));
  const end = texts.findIndex(
    ({ text }) => /^(?:with |many )?(?:thanks|help|contribut)|:$/i.test(text) && !/^(?:orig|written|auth)/i.test(text),
  );
  const listed = (end === -1 ? texts : texts.slice(0, end)).filter(({ text }) => text !== "").slice(0, 8);
  return [
    ...new Set(
      listed.flatMap((each, at) => {
        const mayBeWrapped = at > 0 && listed[at - 1]?.line === each.line - 1 && !each.text.includes("@");
        const names = mayBeWrapped ? [] : namesInProse(each.text);
        const isSure = at === 0 || each.text.includes("@");
        return bylinesIn([each])[0]?.value ?? names.filter((name) => isSure || name.includes(" "));
      }),
    ),
  ];
}

export function inPod(sections: PodSection[]): { authors: Finding<string[]>[]; versions: Finding<string>[] } {
  if (sections.length === 0) return { authors: [], versions: [] };
  const [authors, copyright, version] = [/^authors?\b/i, /^(?:copyright|licen[sc]e)/i, /^version$/i].map((title) =>
    podSection(sections, title),
  );
  const names = namesInSection(authors?.lines ?? []);
  const written = version?.lines.map(({ text }) => text).join("\n") ?? "";
  const number = versionIn(written) ?? versionIn(written.replace(/^.*\bversion /im, ""));
  return {
    authors: [
      ...(authors && names.length > 0
        ? [{ value: names, line: authors.line, rule: "the POD section on authors" }]
        : []),
      ...bylinesIn(
        (copyright ? [copyright] : names.length > 0 ? [] : sections.slice(0, 5)).flatMap(({ lines }) =>
          lines
            .slice(0, 20)
            .filter(({ text }) => text !== "")
            .map(bare),
        ),
      ),
    ],
    versions: version && number ? [{ value: number, line: version.line, rule: "the POD section on the version" }] : [],
  };
}
