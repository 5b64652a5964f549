// How English descriptions usually begin. Text in other languages is judged mainly by its position.

const VERBS = new Set(
  `accept access activate add adjust aggregate alert align allow analyse analyze animate annotate answer append apply
  approximate archive arrange ask assign attach audit authenticate autocomplete automate back backup batch benchmark
  bind block bootstrap broadcast browse build bump bundle cache calculate calibrate cancel capture change check
  classify clean cleanup clear clone close collect color colour combine commit compare compile complete compress
  compute concatenate configure connect construct contain control convert copy correct count crawl create crop cut
  cycle deactivate debug decode decompress decrypt deduplicate delete demonstrate deploy derive describe detach
  detect determine diagnose diff disable disconnect discover dispatch display distribute do download draw drop dump
  duplicate edit eject email embed empty emulate enable encode encrypt enforce enumerate erase estimate evaluate
  exchange execute expand export expose extend extract fetch fill filter find fit fix flash flatten flip flush focus
  fold follow force format forward gather generate get give grab grant graph group guess handle hash help hide
  highlight identify illustrate implement import improve increase indent inject insert inspect install integrate
  interpolate introduce invert iterate join keep kill launch let link lint list listen load locate lock log look
  lookup maintain make manage map mark match maximize measure merge migrate minify minimize mirror modify monitor
  mount move multiply mute navigate normalize notify obtain offer open optimize organise organize output overlay
  override pack parse paste patch pause perform pick ping place play plot poll populate post predict prepare present
  prevent preview print probe process produce prompt protect provide provision prune publish pull purge push query
  randomize read reboot rebuild receive recolor record recover redirect reduce refresh register reindex release
  reload remind remove rename render reorder repair replace report reproduce request rescale reset resize resolve
  restart restore resume retrieve return reverse revert revoke rewrite rotate round run sanitize save scale scan
  schedule scrape search secure select send serve set setup shift shorten show shrink shuffle shut sign simplify
  simulate skip snap solve sort spawn speak split start stop store stream strip submit subtract suggest summarise
  summarize suspend swap switch sync synchronize tag tail take tell test tidy toggle trace track train transfer
  transform translate traverse trigger trim truncate turn tweak unhide unify uninstall unload unlock unmount unmute
  unpack unzip update upgrade upload validate verify view visualize wait wake walk warn watch wipe wrap write zip
  zoom`.split(/\s+/),
);

const THING =
  "(?:script|program(?:me)?|plugin|plug-in|tool|utility|module|macro|snippet|library|app|application|extension|add-?on|" +
  "wrapper|implementation|example|demo|notebook|query|package|project|command|bot|game|client|blocklet)";
const ABOUT_ITSELF = new RegExp(
  `^(?:(?:in |with )?this (?:[\\w+#-]+ ){0,3}?(?:${THING}|file|code|class)\\b|the (?:purpose|goal|aim) of|this is (?:an?|designed|meant|intended|used) |` +
    `\\S+ is an? (?:[\\w+#-]+ ){0,4}?${THING}\\b|(?:[\\w+#./-]+,? ){0,5}?${THING} (?:to|for|that|which|of|used)\\b|${THING} \\w+ing )`,
  "i",
);

/** "This script…" in other languages. */
const ABOUT_ITSELF_ELSEWHERE = new RegExp(
  [
    "(?:ce|cet|cette|est[ea]|ess[ea]|diese[srm]?|mit diesem|quest[oa]|dit|deze|ten|tento|bu|этот|эта|данн(?:ый|ая)) (?:\\S+ )?(?:s[ck]r[iy]pt|progr|macro|makro|plug|rutina|rotina|fun[ckç]|fonction|скрипт|программ|макрос|плагин)",
    "(?:(?:o|el|le|un|um|ein|petit|simples) )?(?:s[ck]r[iy]pt|programa|macro) (?:\\S+ )?(?:para|que|pour|qui|permettant|zu[mr]|für|che|służ|untuk|ini) ",
    "скрипт (?:для|\\S+(?:ет|ит)(?:ся)? )",
    "(?:本|该|此|这个|この|이 )(?:脚本|程序|插件|スクリプト|プラグイン|プログラム|マクロ|스크립트)",
    "[^，。,]{2,30}(?:脚本|スクリプト|스크립트)(?:$|[，。,])",
  ]
    .map((each) => `^${each}`)
    .join("|"),
  "i",
);

export function isVerb(word: string): boolean {
  return VERBS.has(word);
}

function firstWord(text: string): string {
  return (
    /^(?:[a-z]{3,16}ly |(?:pretty|auto|re|un|batch|bulk|mass)-)?([a-z]{2,20})\b(?![:=(_.-])/i
      .exec(text)?.[1]
      ?.toLowerCase() ?? ""
  );
}

/** `This script…`, `A small tool that…` */
export function speaksOfItself(text: string): boolean {
  return ABOUT_ITSELF.test(text.slice(0, 200)) || ABOUT_ITSELF_ELSEWHERE.test(text);
}

/** Whether it starts with a third-person verb, as in `Copies…`. A comment on one statement more often says `Copy…`. */
export function tellsWhatItDoes(text: string): boolean {
  if (/^this will (?!not|be|only)/i.test(text)) return true;
  if (/^this [a-z]+s /i.test(text) && tellsWhatItDoes(text.slice(5, 200))) return true;
  const word = firstWord(text);
  const roots = [word.slice(0, -1), word.slice(0, -2), `${word.slice(0, -3)}y`];
  const hasVerb = roots.some((root) => VERBS.has(root)) || /^\p{Lu}\p{Ll}{3,}[^sui]s (?:an?|the|all|your) /u.test(text);
  return word.endsWith("s") && hasVerb && /^\S+ (?!(?:for|of|are)\b)\S/.test(text);
}

/** Whether the author talks about themself or asks the reader a question. */
export function isChatter(text: string): boolean {
  return (
    /^[^.]{0,40}(?:\bI(?:'[a-z]+)? [a-z]|\bmy first\b)|^(?:Do|Are|Have|Ever) [^.]*\?/.test(text) &&
    !tellsWhatItDoes(text)
  );
}

export function readsAsDescription(text: string): boolean {
  const opens = VERBS.has(firstWord(text)) || /^(?:an?|simple|given) /i.test(text);
  return (opens && /^\S+ \S/.test(text)) || tellsWhatItDoes(text) || speaksOfItself(text);
}

const FOREIGN_WORD =
  /(?<!\S)(?:de[lnrs]?|l[ae]s?|los|el|und|die|das|eine[nrs]?|mit|f[üu]r|von|zu[mr]?|auf|une?|du|et|pour|dans|avec|sur|para|que|con|por|uma?|una|em|dos?|da|com|di|il|per|che|het|een|van|voor|dla|się|na|och|att|f[öo]r|ve|bir|untuk|yang)(?!\S)/i;
const ENGLISH_WORD = /\b(?:the|of|to|and|for|with|is|from|this|that)\b/i;

/** Whether it is in another language than English, so that its wording cannot be judged. */
export function isForeign(text: string): boolean {
  const start = text.slice(0, 200);
  return (
    !ENGLISH_WORD.test(start) &&
    (FOREIGN_WORD.test(start) || (start.match(/[^\P{L}a-z]/giu)?.length ?? 0) * 12 > start.length)
  );
}

/** `Functions for Hash Tables`: a few words, each of them with a capital but for the short ones. */
export function isTitleCase(text: string): boolean {
  const words = text.split(" ");
  return (
    words.length <= 7 &&
    !/[.!?]$/.test(text) &&
    /^\p{Lu}/u.test(text) &&
    words.every((word) => word.length < 4 || !/^\p{Ll}/u.test(word))
  );
}

export function wordCount(text: string): number {
  // Chinese and Japanese have no spaces, so about two characters count as a word.
  return text.match(/[\u3040-\u9fff]{1,2}|[^\s\u3040-\u9fff]+/g)?.filter((word) => /\p{L}/u.test(word)).length ?? 0;
}
