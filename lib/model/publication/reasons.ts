// Every reason for which a path is not published, in the words that all messages use.

type Wording = {
  /** Ends the sentence "this is left out, as ...". */
  cause: string;
  /** What would publish it. */
  remedy: string;
  /** The setting or flag that `remedy` names. */
  setting?: string;
};

const INCLUDE = { remedy: 'name it under "include"', setting: "include" };
const INCLUDE_SECRET = { ...INCLUDE, remedy: 'name it under "include" if it is no secret' };

const WORDINGS = {
  missing: { cause: "it does not exist", remedy: "correct the path or add the file" },
  outside: { cause: "it leads outside the source", remedy: "replace the link with a copy" },
  dangling: { cause: "it is a link that leads nowhere", remedy: "correct or remove the link" },
  loop: { cause: "it is a link to a folder that holds it", remedy: "remove the link" },
  own: { cause: "it is git's or codeshelf's own", remedy: "publish a copy under another name" },
  settings: { cause: "it holds settings or templates", remedy: "publish a copy under another name" },
  ignored: { cause: "git ignores it", remedy: 'commit it, or name it under "include"', setting: "include" },
  excluded: { cause: '"exclude" names it', remedy: 'take it out of "exclude"', setting: "exclude" },
  backup: { cause: "it is a backup copy", ...INCLUDE },
  dot: { cause: 'a name in its path starts with "."', ...INCLUDE },
  packages: { cause: "it is in node_modules", ...INCLUDE },
  underscore: { cause: 'a name in its path starts with "_"', ...INCLUDE },
  sidecar: {
    cause: "it holds the metadata of a page",
    remedy: 'rename it, or change "frontMatter"',
    setting: "frontMatter",
  },
  untrusted: {
    cause: "it may run a script and is not trusted",
    remedy: 'name it under "trusted" if you have read it',
    setting: "trusted",
  },
  "private-key": { cause: "it holds a private key", ...INCLUDE_SECRET },
  "env-file": { cause: "a .env file may hold passwords", ...INCLUDE_SECRET },
  "lfs-pointer": {
    cause: "it is only a Git LFS pointer, not the file",
    remedy: 'run "git lfs pull", and in a GitHub workflow check out with "lfs: true"',
  },
  unreadable: { cause: "it cannot be read, or passes a limit", remedy: "mend what the build reports about it" },
  clash: { cause: "its name is taken", remedy: "rename or exclude one" },
  draft: { cause: "it is a draft", remedy: 'remove "draft", or pass --drafts', setting: "draft" },
  future: { cause: "it is dated in the future", remedy: "wait for its date, or pass --drafts", setting: "--drafts" },
} satisfies Record<string, Wording>;

export type Reason = keyof typeof WORDINGS;

export type LeftOut = Wording & {
  reason: Reason;
  /** True for a file that only its hidden name keeps out. A published page or script may still ask for it. */
  readable: boolean;
};

/** Reasons that only concern a hidden name, the mildest first. All other reasons are more serious. */
const HIDDEN: Reason[] = ["underscore", "packages", "dot"];

export function isHidden(reason: Reason | undefined): boolean {
  return reason !== undefined && HIDDEN.includes(reason);
}

export function isSecret(reason: Reason | undefined): boolean {
  return reason === "private-key" || reason === "env-file";
}

/** `cause` replaces the usual one, for a file that is left out because of another. */
export function leftOut(reason: Reason, cause = WORDINGS[reason].cause): LeftOut {
  return { ...WORDINGS[reason], reason, cause, readable: false };
}

export function notPublished({ cause, remedy }: LeftOut): string {
  return `not published, as ${cause}; ${remedy}`;
}

/** The most serious reason, or the first of equally serious ones. */
export function gravest(found: (LeftOut | undefined)[]): LeftOut | undefined {
  const gravity = ({ reason }: LeftOut): number => (isHidden(reason) ? HIDDEN.indexOf(reason) : HIDDEN.length);
  return found.filter((each) => each !== undefined).sort((a, b) => gravity(b) - gravity(a))[0];
}
