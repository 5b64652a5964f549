// Codes such as `:rocket:`.

import { nameToEmoji } from "gemoji";
import { ownValue } from "../../../core/collections.ts";

// The lookarounds keep `std::link::x` and `aa:ab:cd:ef` from matching.
const CODE = /(?<![\p{L}\p{N}]:)(?!(?<=[a-zA-Z\d]):[\w+-]{1,60}:[a-zA-Z\d]):([a-z\d_+-]{1,60}):(?!:[^a-z\d+-])/uy;
const GITHUB_PICTURES = /^(?:octocat|shipit|bowtie|trollface|neckbeard|atom|electron|basecamp|dependabot|copilot)$/;

/** Empty for GitHub's custom emoji such as `:octocat:`, which have no Unicode character. */
export function emojiNamed(name: string): string | undefined {
  return GITHUB_PICTURES.test(name) ? "" : ownValue(nameToEmoji, name);
}

/** The code that starts at `at`, with its colons. */
export function emojiAt(text: string, at: number): string | undefined {
  CODE.lastIndex = at;
  const [code, name = ""] = CODE.exec(text) ?? [];
  return emojiNamed(name) === undefined ? undefined : code;
}
