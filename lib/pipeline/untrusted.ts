// Under `trust: owner`, the contributed files that stay out of the site.

import { memoize } from "../core/collections.ts";
import { type Problem, warning } from "../core/problem.ts";
import { leftOut } from "../model/publication/reasons.ts";
import { type ActiveContent, activeContentOf, mayBeActive } from "../parse/active-content.ts";
import { peek } from "../read/disk.ts";
import type { Project } from "../read/project.ts";
import type { Sources } from "../read/sources.ts";
import { isTrusted, TRUST_ADVICE } from "../settings/trust.ts";

export type FileGuard = { refuses: (path: string) => boolean; problemsOf(path: string): Problem[] };

export function fileGuardOf({ settings }: Project, sources: Sources): FileGuard {
  const search = memoize((path: string): ActiveContent | false => {
    try {
      return mayBeActive(path) && (activeContentOf(path, peek(sources.fileOf(path))) ?? false);
    } catch {
      // An unreadable file cannot be published anyway, and the code that reads it reports why.
      return false;
    }
  });
  const scriptIn = (path: string): ActiveContent | false => !isTrusted(settings, path) && search(path);
  return {
    refuses: (path) => Boolean(scriptIn(path)),
    problemsOf(path) {
      const found = scriptIn(path);
      if (!found) return [];
      const message = `not published, as ${leftOut("untrusted").cause}: ${found.cause}; ${TRUST_ADVICE}`;
      return [warning("untrusted", path, found.line, message)];
    },
  };
}
