// The ways in which people begin a description, in English. Other languages are judged by their place alone.

const VERBS = new Set(
  `access activate add adjust alert align allow analyse analyze animate answer append apply archive arrange ask assign
  audit automate back backup batch benchmark block browse build calculate capture change check clean cleanup clear
  clone close collect color colour combine compare compile compress compute concatenate configure connect control
  convert copy count crawl create crop cut cycle decode decrypt delete demonstrate deploy describe detect determine
  disable discover display do download draw dump duplicate edit email emulate enable encode encrypt enumerate estimate
  evaluate execute expand export extend extract fetch fill filter find fit fix flatten flip format forward gather
  generate get give grab graph group handle help hide highlight identify illustrate implement import increase insert
  inspect install invert join keep kill launch let list listen load locate lock log look make manage map mark measure
  merge migrate mirror modify monitor mount move mute normalize notify open optimize organise organize output pack
  parse patch pause perform pick ping play plot post prepare prevent print process produce provide prune publish pull
  purge push query read rebuild record reduce refresh reload remove rename render repair replace report reset resize
  resolve restart restore retrieve return reverse rotate run save scale scan schedule scrape search select send serve
  set setup show shuffle simulate solve sort speak split start stop store strip submit summarise summarize swap switch
  sync synchronize tag take tell test toggle trace track transfer transform translate trigger trim turn uninstall
  unlock unpack update upgrade upload validate verify view visualize wait walk warn watch wrap write zoom`.split(/\s+/),
);

const THING =
  "(?:script|program(?:me)?|plugin|plug-in|tool|utility|module|macro|snippet|library|app|application|extension|add-?on|" +
  "wrapper|implementation|example|demo|notebook|query|package|project|command|bot|game|client|blocklet)";
const ABOUT_ITSELF = new RegExp(
  `^(?:(?:in |with )?this (?:[\\w+#-]+ ){0,3}?(?:${THING}|file|code|class)\\b|the (?:purpose|goal|aim) of|this is an? |` +
    `\\S+ is an? (?:[\\w+#-]+ ){0,4}?${THING}\\b|(?:[\\w+#./-]+,? ){0,5}?${THING} (?:to|for|that|which|of|used)\\b)`,
  "i",
);

function firstWord(text: string): string {
  return /^(?:[a-z]{3,16}ly )?([a-z]{2,20})\b(?![:=(_.-])/i.exec(text)?.[1]?.toLowerCase() ?? "";
}

/** `This script…`, `A small tool that…` */
export function speaksOfItself(text: string): boolean {
  return ABOUT_ITSELF.test(text.slice(0, 200));
}

/** `Copies…`. A comment on one statement is more often an order: `Copy…`. */
export function tellsWhatItDoes(text: string): boolean {
  const word = firstWord(text);
  const roots = [word.slice(0, -1), word.slice(0, -2), `${word.slice(0, -3)}y`];
  return word.endsWith("s") && roots.some((root) => VERBS.has(root)) && /^\S+ (?!(?:for|of|are)\b)\S/.test(text);
}

export function readsAsDescription(text: string): boolean {
  const opens = VERBS.has(firstWord(text)) || /^(?:an?|simple|given) /i.test(text);
  return (opens && /^\S+ \S/.test(text)) || tellsWhatItDoes(text) || speaksOfItself(text);
}

export function wordCount(text: string): number {
  // Chinese and Japanese have no spaces, and about two signs to a word.
  return text.match(/[\u3040-\u9fff]{1,2}|[^\s\u3040-\u9fff]+/g)?.filter((word) => /\p{L}/u.test(word)).length ?? 0;
}
