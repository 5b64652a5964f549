// Bare web and e-mail addresses, which GitHub turns into links.

const WEB = /(?:(?<![a-z])(?:https?|ftp):\/\/(?=[\p{L}\p{N}\p{So}])|(?<=^|[\s*_~(])www\.(?=[\p{L}\p{N}]))([^\s<]*)/iuy;
const MAIL = /(?<![a-z\d.+/@-]|[a-z\d]_)(?:mailto:|xmpp:)?[a-z\d][\w.+-]{0,63}@[\w-]+(?:\.[a-z\d][\w-]*)+(?![\w@-])/iy;

/** Without the punctuation of the sentence around it. */
function trimmed(address: string): string {
  let unopened = address.split(")").length - address.split("(").length;
  let end = address.length;
  for (;;) {
    const last = address[end - 1] ?? "";
    if (last === ";") end -= /(?:&[a-z]+)?;$/i.exec(address.slice(Math.max(0, end - 32), end))?.[0].length ?? 1;
    else if (/[?!.,:*_~'"]/.test(last) || (last === ")" && unopened-- > 0)) end--;
    else return address.slice(0, end);
  }
}

function mailAt(text: string, at: number): string | undefined {
  MAIL.lastIndex = at;
  const found = MAIL.exec(text)?.[0];
  if (!found) return undefined;
  const mayEndEmphasis = /(?<!\w)_/.test(text.slice(Math.max(0, at - 200), at));
  return /^.*[a-z]$/i.exec(mayEndEmphasis ? found.replace(/_+$/, "") : found)?.[0];
}

/** The address that starts at `at`, if one does. */
export function addressAt(text: string, at: number): string | undefined {
  WEB.lastIndex = at;
  const web = WEB.exec(text);
  if (!web) return mailAt(text, at);
  const address = trimmed(web[0]);
  const host = /^[\p{L}\p{N}_.-]*/u.exec(address.slice(web[0].length - (web[1] ?? "").length))?.[0] ?? "";
  return host.split(".").slice(-2).join("").includes("_") ? undefined : address;
}

export function targetOf(address: string): string {
  if (/^(?:https?|ftp|mailto|xmpp):/i.test(address)) return address;
  return /^www\.[^@]*(?:\/|$)/i.test(address) ? `http://${address}` : `mailto:${address}`;
}
