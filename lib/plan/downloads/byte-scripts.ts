// JavaScript files that hold a source file's bytes. On file://, Download needs them if it cannot rebuild the file from
// its listing. assets/site/scripts/save.js loads them.

import { hashOf } from "../../core/hash.ts";
import { LIMITS } from "../../core/limits.ts";
import { OWN_FOLDER } from "../../core/names.ts";
import { derivedUncached } from "../../core/sealed.ts";
import type { Entry } from "../../parse/entry.ts";
import { roomForListings } from "../sources/source-slots.ts";
import { type PlannedText, plannedText } from "../types.ts";

/** `roughSize` is at most this much below the size. */
const SIZE_STEP = 16_384;

function scriptFor({ path, bytes }: Entry): PlannedText {
  return plannedText(
    `${OWN_FOLDER}/bytes/${hashOf(path)}.js`,
    derivedUncached(
      bytes,
      (content) => `document.currentScript.dataset.bytes = "${Buffer.from(content).toString("base64")}";\n`,
    ),
  );
}

/** `listed` are a page's sources that have a listing if there is room, and `others` those that it shows otherwise. */
export function byteScriptsOf(listed: Entry[], others: Entry[]): Map<Entry, PlannedText> {
  const hasRoom = roomForListings();
  const unsure = listed.filter((file) => !(hasRoom(file.roughSize + SIZE_STEP) && file.textForm));
  const files = [...unsure, ...others].filter(({ roughSize }) => roughSize < LIMITS.textBytes);
  return new Map(files.map((file) => [file, scriptFor(file)]));
}
