// What the keys of header fields mean, in the common human languages.

import { memoizeByText } from "../../../core/collections.ts";

// Within a meaning, earlier spellings win. Letter case, accents, hyphens and underscores do not count.
const SPELLINGS = {
  title: `title, name, script name, scriptname, script, plugin name, menutext, program, titel, titre, titulo, titolo, tytuł,
    nom du script, nombre del script, nome do script, название, назва, 标题, 標題, 名称, 脚本名称, 插件名称, タイトル, 제목`,
  description: `description, desc, descr, brief, summary, purpose, about, abstract, overview, fileoverview,
    short description, brief description, synopsis, objective, what it does, script function, tooltip,
    beschreibung, kurzbeschreibung, zweck, aufgabe, funktion, funktionsbeschreibung, but, objectif, objet, resume, role, fonction,
    descripcion, proposito, objetivo, resumen, funcion, descricao, finalidade, resumo, funcao, descrizione, scopo,
    beschrijving, omschrijving, doel, beskrivning, beskrivelse, kuvaus, opis, popis, leiras, descriere, acıklama, amac,
    deskripsi, mo ta, описание, назначение, краткое описание, опис, 描述, 功能描述, 功能说明, 功能介绍, 脚本说明, 脚本功能,
    脚本描述, 文件描述, 简介, 簡介, 摘要, 功能, 用途, 作用, 说明, 說明, 介绍, 概要, 処理概要, 機能概要, 機能, 説明, 目的, 설명, 기능, 개요`,
  author: `author, authors, written by, created by, by, creator, developer, developers, programmer, coder, coded by,
    developed by, made by, author name, original author, originally written by, originally by, original authors, maintainer, maintainers,
    autor, autoren, autorin, ersteller, verfasser, erstellt von, auteur, auteurs, cree par, autores, autora, creado por,
    criado por, desenvolvedor, autore, autori, autorzy, szerzo, forfattare, forfatter, tekija, yazar, penulis, tac gia,
    автор, авторы, автори, разработчик, 作者, 原作者, 脚本作者, 创建人, 创建者, 编写, 编写者, 开发者, 作成者, 著者, 制作者, 製作者,
    작성자, 저자, 제작자, 만든이`,
  version: `version, ver, current version, version number, revision, release, versao, versione, versie, versjon, versio,
    wersja, verze, verzio, versiune, surum, versi, версия, версія, 版本, 版本号, 当前版本, バージョン, 버전`,
  tags: "tags, tag, keywords, keyword, topics, labels, stichworte, mots cles, etiquetas, теги, 标签, 关键词, タグ",
  os: "os, platform, platforms, operating system, operating systems, supported os",
  requires: `requires, require, depends, depends on, dependencies, dependency, requirements, abhangigkeiten,
    dependances, dependencias, зависимости, 依赖`,
  license: `license, licence, spdx license identifier, lizenz, licencia, licenca, licenza, licentie, licencja, licens,
    лицензия, ліцензія, 许可证, 许可, 授权, ライセンス, 라이선스`,
  date: "date, created, creation date, published",
  image: "image",
  deprecated: `deprecated, obsolete, retired, superseded by, replaced by, veraltet, obsoleto, устарело, 已弃用, 非推奨`,
};

export type Meaning = keyof typeof SPELLINGS;

/** Keys that give no fact for a card, but show that their line is a field. */
const OTHER_KEYS = `usage, example, examples, copyright, url, website, homepage, source, email, e mail, contact, updated,
  modified, file, filename, file name, last modified, last updated, last update, created on, date created,
  datum, datei, dateiname, aufruf, verwendung, beispiel, fichier, utilisation, exemple, fecha, archivo, uso, modo de uso, como usar, ejemplo,
  data, arquivo, exemplo, ex, obs, nota, notas, hinweis, remarque, примечание, 备注, 注意, 備考, дата, фаил, пример, использование, 日期, 时间, 创建时间, 创建日期, 更新时间, 更新日期, 文件, 文件名, 文件名称,
  用法, 使用方法, 使用说明, 示例, 邮箱, 版权, 作成日, 更新日, 日付, ファイル名, 使い方, 使用法, 작성일, 파일명, 사용법`;

/** As in `Script Author` and `ReaScript Name`. */
const OF_THE_SCRIPT = /^(?:\w{0,6}script|plug ?in|macro|program|module|addon|tool) |^file (?!name)/;
/** As in `Description-US`, `description:de` and `Name[zh_CN]`. */
const LOCALE = /^(\p{L}{4,})(?:[-:_.]| ?[[(])([a-z]{2})(?:[-_][a-z]{2,4})?[\])]?$/iu;

/** A key without its tool: `xbar.author.github` gives `author.github`. */
export function labelOf(key: string): string {
  return key.replace(/^[a-z][\w-]*\.(?=\w)/, "");
}

/** The form in which two spellings of a key are equal. */
export const normalKey = memoizeByText((key: string): string =>
  labelOf(key)
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]|\(s\)$| ?#$/g, "")
    .replace(/(?<=[\u3040-\u9fff])\s+/g, "")
    .replace(/[\s_-]+/g, " "),
);

function keysIn(list: string): string[] {
  return list.split(/,\s*/).map(normalKey);
}

/** A lower `rank` wins. */
export type KnownKey = { meaning: Meaning; rank: number };

const KNOWN = new Map(
  Object.entries(SPELLINGS).flatMap(([meaning, list]) =>
    keysIn(list).map((key, rank): [string, KnownKey] => [key, { meaning: meaning as Meaning, rank }]),
  ),
);
const OTHERS = new Set(keysIn(OTHER_KEYS));

export const knownKey = memoizeByText((key: string): KnownKey | undefined => {
  const plain = KNOWN.get(normalKey(key));
  // PowerShell's `.SYNOPSIS` is its summary.
  if (plain) return key === "SYNOPSIS" ? { ...plain, rank: -1 } : plain;
  // As in `plugindesc` and `ShortDescription`.
  if (/^(?:plugin|script|short|macro|program|file|mod(?:ule)?)desc(?:ription)?$/i.test(key))
    return KNOWN.get("description");
  if (/^(?:initial|main|primary|principal|probable|lead) (?:\w+ )?authors?$/i.test(key))
    return KNOWN.get("original author");
  const [, stem, locale = ""] = LOCALE.exec(key) ?? [];
  const base = KNOWN.get(stem ? normalKey(stem) : normalKey(key).replace(OF_THE_SCRIPT, ""));
  if (!base || !["title", "description", "author", "version"].includes(base.meaning)) return undefined;
  return { ...base, rank: base.rank + (stem === undefined ? 0 : /^(?:en|us)$/i.test(locale) ? 100 : 200) };
});

export function meaningOf(key: string): Meaning | undefined {
  return knownKey(key)?.meaning;
}

export function isUsualKey(key: string): boolean {
  return knownKey(key) !== undefined || OTHERS.has(normalKey(key)) || / forum$/.test(normalKey(key));
}
