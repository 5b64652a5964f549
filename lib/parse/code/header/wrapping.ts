// Tells a line that was wrapped from one that ends.

const OPEN_ENDING =
  /(?:[,(&/-]|\b(?:an?|the|and|or|of|to|in|on|at|by|for|from|with|into|as|is|are|that|which|using|via|all|its|your))$/;
const FULL_LINE = 55;
/** A line this long shows that the author does not wrap lines. */
const UNWRAPPED_LINE = 105;

/** Whether the line starts a byline or a reference without a colon, such as `Author Ada` or `see x`. */
export function opensNote(text: string): boolean {
  return /^\s*(?:authors?(?:\(s\))?:? [[A-Z@]|see \S+$|\w+ complexity:)/.test(text);
}

export function endsSentence(text: string): boolean {
  return /[.!?。！？]["')]?$/.test(text.trimEnd().slice(-2));
}

/** Whether the text stops in mid-sentence: at a comma, an article or a conjunction. */
export function endsOpen(text: string): boolean {
  return /(?:[,(，、]| (?:an?|the|and|or|of|which|whose|your|und|oder|der|einen?|les?|des|une?|et|los|las|del|para|que|uma?|для|и))$/u.test(
    text.trimEnd().slice(-8),
  );
}

/** Whether it starts with a word that is capitalised only at the start of a sentence, such as "The". */
export function opensSentence(text: string): boolean {
  return /^(?:Th(?:e|is|ese)|It|If|As|To|For|When|Once|You|We|They|There|Also|Note|Uses?|Can|Will|Only|Then|Works|Useful|By|In|On|An?|Ils?|Elle|Puis|Cette|Est[ea]|Ess[ea]|Der|Die|Das|Dies\w*) /.test(
    text,
  );
}

/** Whether `next` carries on the sentence of `line`. */
export function wrapsOnto(line: string, next: string): boolean {
  const [before, after] = [line.trim(), next.trim()];
  if (before === "" || after === "" || endsSentence(before)) return false;
  if (OPEN_ENDING.test(before.slice(-8))) return true;
  if (/^(?:[-*+•] |\d+[.)] |<?https?:|[@\\]\w)/.test(after) || opensNote(after)) return false;
  return (
    !/^\p{Lu}/u.test(after) || (before.length >= FULL_LINE && before.length < UNWRAPPED_LINE && !opensSentence(after))
  );
}
