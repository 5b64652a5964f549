// What the parse stage needs in a command that has no last build to draw on.

import { availableParallelism } from "node:os";
import type { Project } from "../../read/project.ts";
import { timeLimitOf } from "../../read/time-limit.ts";
import type { Session } from "../session.ts";
import { converterOf } from "./convert.ts";
import type { Parsing } from "./parse-tree.ts";

/** pandoc starts only if a page must be converted. */
export function parsingOf({ pandoc, settings }: Project, session: Session, drafts: boolean | undefined): Parsing {
  const convert = converterOf(() => session.engine(pandoc), new Map(), settings.timeout);
  return { convert, limit: timeLimitOf(settings.timeout), jobs: availableParallelism(), drafts };
}
