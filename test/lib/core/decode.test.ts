import t from "tap";
import { decodeText, encodingProblems } from "../../../lib/core/decode.ts";

/** Node can only decode a code page, so this tries every byte and pair of bytes. */
function saved(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const table = new Map();
  for (let first = 0xff; first >= 0x80; first--) {
    for (let second = 0x40; second < 0xff; second++)
      table.set(decoder.decode(Uint8Array.of(first, second)), [first, second]);
    table.set(decoder.decode(Uint8Array.of(first)), [first]);
  }
  return Buffer.from([...text].flatMap((char) => (char < "\x80" ? char.charCodeAt(0) : table.get(char))));
}

const found = (bytes, shown) => encodingProblems("a", bytes, shown).map(({ severity, line }) => `${severity} ${line}`);

t.test("a code page is guessed, with a note", async (t) => {
  for (const [encoding, words] of [
    ["windows-1251", "Удаляет временные файлы пользователя."],
    ["ibm866", "Удаляет временные файлы пользователя."],
    ["shift_jis", "古いファイルを削除します。"],
    ["gbk", "删除这个用户的所有临时文件，不能恢复。"],
    ["euc-kr", "사용자의 임시 파일을 모두 지우는 스크립트입니다."],
    ["windows-1250", "Usuwa pliki użytkownika, które nie są już potrzebne do działania programu."],
  ]) {
    const text = `@echo off\nrem ${words}\ndel *.tmp`;
    const bytes = saved(text, encoding);
    t.same([decodeText(bytes), found(bytes, words)], [text, ["note 2"]], encoding);
  }
});

t.test("a declared code page and Western text need no note", async (t) => {
  for (const [encoding, text] of [
    ["windows-1251", "chcp 1251\necho Да"],
    ["ibm866", "@chcp 866\necho Да"],
    ["shift_jis", "# coding: cp932\n# 古"],
    ["latin1", "# By Søren Vähämäki and René"],
    [
      "latin1",
      "# Löscht größere Dateien, die älter als fünf Tage sind, und prüft später, ob für übrige Einträge Plätze frei wären.",
    ],
  ]) {
    const bytes = saved(text, encoding);
    t.same([decodeText(bytes), found(bytes, text)], [text, []], text);
  }
  t.equal(decodeText(saved("s/[a-zäöåÄÖÅ]//", "latin1")), "s/[a-zäöåÄÖÅ]//");
});

t.test("garbled text warns only where a card shows it", async (t) => {
  const bytes = Buffer.from("# Counts\n# \xd7\xb1\xf7\xa4\xff\xb6\xff", "latin1");
  t.same([found(bytes, "Counts"), found(bytes, decodeText(bytes))], [["note 2"], ["warning 2"]]);
});
