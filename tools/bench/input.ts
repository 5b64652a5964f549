// The benchmark's input. The same arguments always give the same bytes.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const WORDS = `shelf parser socket matrix window cursor thread signal bitmap folder stream cipher packet timer
  event queue font canvas module vector record filter column buffer string a the of to and in on by for with
  from that this when then`.split(/\s+/);
const TOPICS = 25;

let seed = 1;

function below(limit: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

function words(count: number, among = WORDS.length): string {
  return Array.from({ length: count }, () => WORDS[below(among)]).join(" ");
}

/** Real prose has capitals, punctuation and inline markup, each of which costs a Markdown reader time. */
function sentence(): string {
  const asides = [
    `"${words(2)}"`,
    `(${words(3)})`,
    `\`${words(1)}_${below(99)}()\``,
    `*${words(2)}*`,
    `isn't ${below(900)}%`,
  ];
  const text = `${words(3 + below(6))}, ${words(2 + below(5))} ${asides[below(asides.length)]} ${words(1 + below(4))}`;
  return text.charAt(0).toUpperCase() + text.slice(1) + "...?!"[below(5)];
}

function paragraph(sentences: number): string {
  return Array.from({ length: sentences }, sentence).join(" ");
}

function articleText(link: string): string {
  const row = (): string => `| \`--${words(1)}\` | ${below(500)} | ${words(4)} |`;
  return [
    `${paragraph(4)} See [${words(2)}](${link}) and <https://example.org/${words(1)}?id=${below(999)}>.`,
    "## Details",
    paragraph(4),
    `- **${words(2)}:** ${sentence()}\n- ${sentence()}`,
    `\`\`\`sh\n# ${words(4)}\nfor file in "$HOME"/*.${words(1)}; do\n  grep -c '${words(2)}' "$file"\ndone\n\`\`\``,
    `| Option | Default | Meaning |\n| --- | ---: | --- |\n${row()}\n${row()}`,
    paragraph(3),
  ].join("\n\n");
}

export function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Dated, tagged, cross-linked articles of about 1.7 kB, in 20 folders. */
export function writeArticles(folder: string, count: number): string {
  seed = 1;
  for (let at = 0; at < count; at++) {
    const date = new Date(Date.UTC(2005, 0, 1 + (at % 7000))).toISOString().slice(0, 10);
    const other = below(count);
    const head = `---\ntitle: Post ${at} ${words(3)}\ndate: ${date}\ntags: [${words(1, TOPICS)}, ${words(1, TOPICS)}]\n---\n`;
    write(
      join(folder, `topic${at % 20}/post${at}.md`),
      `${head}\n${articleText(`../topic${other % 20}/post${other}.md`)}\n`,
    );
  }
  return folder;
}

/** PureBasic files with headers, in categories three levels deep. */
export function writeArchive(folder: string, count: number, bytesEach: number, perCategory: number): string {
  seed = 1;
  for (let at = 0; at < count; at++) {
    const category = Math.floor(at / perCategory);
    const name = words(3, TOPICS).replace(/(?:^| )(.)/g, (_, letter: string) => letter.toUpperCase());
    let text = `; Description: ${words(12)}\n; OS: ${["Windows", "Mac", "Windows, Linux"][below(3)]}\n; Forum: https://forum.example/?t=${at}\n; ------\n\n`;
    while (text.length < bytesEach) {
      text += `Procedure.s ${name}${below(999)}(size.i) ; ${words(5)}\n  If size < ${below(99)}\n    ProcedureReturn "${words(3)}" + Str(size)\n  EndIf\nEndProcedure\n\n`;
    }
    write(
      join(
        folder,
        `Area${Math.floor(category / 100)}/Topic${Math.floor(category / 10)}/Group${category}/${name}${at}.pbi`,
      ),
      text,
    );
  }
  return folder;
}
