// README headings that are not fit to be the folder's title.

import { type Rule, ruleMatching } from "../../core/rule.ts";

function wholly(...alternatives: string[]): RegExp {
  return new RegExp(`^(?:${alternatives.join("|")})$`, "u");
}

const WELCOME =
  "welcome|(?:herzlich )?willkommen|bienvenue|bienvenid[oa]s?|(?:seja )?bem vind[oa]s?|benvenut[oi]|welkom|witaj(?:cie)?|добро пожаловать|欢迎|ようこそ";

/** Matched against a heading's words in lower case, without punctuation or emoji. */
export const NO_TITLES: Rule[] = [
  {
    name: "a section",
    pattern: wholly(
      "readme(?: md)?|project|title|programs|(?:package )?(?:script|project) (?:name|title)|about|description|intro(?:duction)?|overview|summary|synopsis|name|purpose|background|features|foreword|preface",
      "usages?|use|how (?:to (?:use|run|install)|it works)(?: (?:it|this|the)(?: \\w+)?)?|instructions|examples?|demo",
      "install(?:ation|ing)?|set ?up|config(?:uration)?|options|build(?:ing)?|run(?:ning)?|getting started|quick ?start",
      "requirements?|pre ?requisites?|dependencies|before you (?:start|begin)|what is (?:it|this)",
      "(?:table of )?contents|screenshots?|notes?|notice|warning|caution|attention|important|disclaimer|to ?do|licen[sc]e|authors?|credits|changelog",
    ),
    examples: ["usage", "how to run the script", "table of contents", "foreword"],
    counterexamples: ["disk usage"],
  },
  {
    name: "a section, in another language",
    pattern: wholly(
      "achtung|hinweise?|warnung|wichtig|beschreibung|einleitung|einführung|übersicht|überblick|inhalt(?:sverzeichnis)?|verwendung|benutzung|anleitung|voraussetzungen|beispiele?|lizenz|allgemeines|vorwort",
      "avertissement|remarques?|présentation|à propos|sommaire|table des matières|utilisation|prérequis|exemples?",
      "atenci[oó]n|advertencia|aviso|importante|descripci[oó]n|introducci[oó]n|acerca de|[ií]ndice|contenidos?|(?:modo de )?uso|instalaci[oó]n|requisitos|ejemplos?",
      "atenção|descrição|introdução|sobre|sumário|como usar|instalação|attenzione|descrizione|introduzione|utilizzo|installazione",
      "let op|beschrijving|inleiding|gebruik|installatie|uwaga|opis|wstęp|instalacja|użycie",
      "внимание|важно|описание|введение|о проекте|содержание|оглавление|использование|установка|требования",
      "注意(?:事[项項])?|警告|(?:项目)?(?:简介|介绍|说明)|概述|前言|目录|使用(?:方法|说明)?|用法|安装|(?:免责)?声明|概要|はじめに|目次|使い方|説明|インストール|주의|소개|개요|목차|사용법|설치",
    ),
    examples: ["achtung", "table des matières", "описание", "使用说明"],
  },
  {
    name: "a greeting",
    pattern: wholly(
      `(?:(?:${WELCOME}|h[ae]llo|hi|hey|howdy|greetings|moin|servus|bonjour|salut|hola|olá|ciao|привет|你好|こんにちは)(?: (?:there|all|everyone|folks|friends?|visitors?|stranger|and|zusammen))* ?){1,2}`,
      `(?:${WELCOME}) (?:to|zu|in|bei|auf|sur|dans|a|ao) (?:my|our|this|meine[mnr]?|mon|mes|mis?|meu)(?: \\p{L}+){0,3}`,
    ),
    examples: ["welcome", "hi there", "hello and welcome", "welcome to my repo", "herzlich willkommen"],
    counterexamples: ["hello world", "welcome screen"],
  },
];

/** Whether it is a section name such as "Usage", a greeting or a placeholder. */
export function isNoTitle(heading: string): boolean {
  const words = (heading.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(" ");
  return isPlaceholder(heading) || (words.length < 80 && ruleMatching(NO_TITLES, words) !== undefined);
}

/** "Welcome to Tide Tools!" gives "Tide Tools". */
export function withoutWelcome(heading: string): string {
  return /^[^\p{L}\p{N}]{0,6}[Ww]elcome to (?:the )?(\p{Lu}.{0,100}?)[!. ]{0,3}$/u.exec(heading)?.[1] ?? heading;
}

const BLANK =
  "(?:(?:your|the|script|plugin|snippet|project|short)[ _-]?){0,2}(?:name|title|description|version)(?:[ _-]here)?";
const PLACEHOLDER = new RegExp(
  `^(?:[\\p{L} ]{1,20}[:-] ?)?(?:\\$?\\{\\{? ?${BLANK} ?\\}?\\}|[<[]${BLANK}[>\\]])$`,
  "iu",
);

/** Such as `Script: { name }` or `<description>`. */
export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}
