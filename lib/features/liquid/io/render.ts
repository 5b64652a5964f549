// Runs Liquid, and keeps apart what the author wrote and the values that were put in.
// An include's name can be computed, so files are read in the middle of rendering, and this belongs in io/.

import {
  Context,
  type Emitter,
  type FS,
  Liquid,
  LiquidError,
  Output,
  ParseError,
  RawTag,
  RenderError,
  type Template,
  TokenKind,
  toValue,
  toValueSync,
  TypeGuards,
  UndefinedVariableError,
} from "liquidjs";
import { describeSize, LIMITS } from "../../../core/limits.ts";
import { error, messageOf, type Problem, Refusal, warning } from "../../../core/problem.ts";
import { lineAt, shorten, suggest } from "../../../core/text.ts";
import { setExtractingFilters } from "../extracting.ts";
import { OPERATORS, setFilters } from "../filters.ts";
import type { RenderedPart } from "../place-values.ts";
import { setQuotingFilters } from "../quoting.ts";

/** `line` is that of the file on which the text starts. */
export type LiquidText = { path: string; text: string; line: number };

/** Throws an error that says why, if the file may not be included. */
export type Includer = (name: string, from: string) => LiquidText;

export type LiquidSurroundings = { scope: object; months: string[]; folder: string; include: Includer };

export type Rendered = { pieces: RenderedPart[] | undefined; problems: Problem[] };

const LIQUID_LIMITS = { steps: 1_000_000, depth: 100, characters: LIMITS.textBytes, memory: 50_000_000 };

/** Tags that we remove: they write HTML, or lay out a page, which is the job of templates. */
const WITHOUT_TAGS = ["tablerow", "layout", "block"];

class OverLimit extends Error {}

type Run = LiquidSurroundings & {
  steps: number;
  /** The tags that are being rendered, the innermost last. */
  open: Template[];
  texts: Map<string, LiquidText>;
  problems: Problem[];
};

function textOf(given: unknown): string {
  const value: unknown = toValue(given);
  if (Array.isArray(value)) return value.map(textOf).join(", ");
  if (typeof value === "object" && value !== null)
    throw new Error(`this is a map, not text; choose one of ${Object.keys(value).slice(0, 12).join(", ")}`);
  return String((value as string | number | boolean | undefined) ?? "");
}

function collectorFor(run: Run): Emitter & { pieces: RenderedPart[] } {
  return {
    buffer: "",
    pieces: [],
    write(given: unknown) {
      const text = textOf(given);
      const writer = run.open.at(-1);
      this.pieces.push({ text, isValue: writer?.token.kind !== TokenKind.HTML && !(writer instanceof RawTag) });
      this.buffer += text;
      if (this.buffer.length > LIQUID_LIMITS.characters)
        throw new OverLimit(`the text grows past the limit of ${describeSize(LIQUID_LIMITS.characters)}; write less`);
    },
  };
}

function placeOf({ texts }: Run, { file = "", input, begin }: Template["token"]): [path: string, line: number] {
  return [file, (texts.get(file)?.line ?? 1) + lineAt(input, begin) - 1];
}

function* warnIfUnknown(run: Run, { value, token }: Output, context: Context): Generator<unknown, void> {
  if (value.filters.some(({ name }) => name === "default")) return;
  if ((yield value.initial.evaluate(context, true)) !== undefined) return;
  const message = `${shorten(token.getText(), 80)} has no value, so it is left empty; correct it, add "| default", or put it between {% raw %} and {% endraw %}`;
  if (!run.problems.some((each) => each.message === message))
    run.problems.push(warning("expand", ...placeOf(run, token), message));
}

/** Renders tag by tag, to count the steps and to tell the author's text from values. */
function watchRendering({ renderer }: Liquid, current: () => Run): void {
  const render = renderer.renderTemplates.bind(renderer);
  renderer.renderTemplates = function* (templates, context, emitter = collectorFor(current())) {
    const run = current();
    run.steps += 1 + templates.length;
    if (run.steps > LIQUID_LIMITS.steps)
      throw new OverLimit(`the page passes the limit of ${LIQUID_LIMITS.steps} steps; loop over less`);
    if (run.open.length > LIQUID_LIMITS.depth)
      throw new OverLimit(`tags nest deeper than ${LIQUID_LIMITS.depth} levels; see that no file includes itself`);
    for (const template of templates) {
      run.open.push(template);
      yield render([template], context, emitter);
      if (template instanceof Output) yield warnIfUnknown(run, template, context);
      run.open.pop();
      if (context.breakCalled || context.continueCalled) break;
    }
    return emitter.buffer;
  };
}

/** liquidjs reports its memory limit with the same class as other errors. */
function throwOverLimit({ memoryLimit }: Context): void {
  for (const method of ["use", "check"] as const) {
    const charge = memoryLimit[method].bind(memoryLimit);
    memoryLimit[method] = (count) => {
      try {
        charge(count);
      } catch {
        throw new OverLimit(
          `the page's lists and texts pass the limit of ${LIQUID_LIMITS.memory} items and characters; make them smaller`,
        );
      }
    };
  }
}

/** A virtual file system: Liquid sees only the files that `include` hands it. */
function filesFor(current: () => Run): FS {
  const readFileSync = (path: string): string => current().texts.get(path)?.text ?? "";
  return {
    resolve(_folder, name) {
      const { include, open, texts } = current();
      const found = include(name, open.at(-1)?.token.file ?? "");
      texts.set(found.path, found);
      return found.path;
    },
    existsSync: () => true,
    exists: () => Promise.resolve(true),
    readFileSync,
    readFile: (path) => Promise.resolve(readFileSync(path)),
  };
}

function unknownTagIn(thrown: unknown, { tags }: Liquid): string | undefined {
  const token = thrown instanceof ParseError ? thrown.token : undefined;
  return TypeGuards.isTagToken(token) && !tags[token.name] ? token.name : undefined;
}

function problemOf(thrown: unknown, liquid: Liquid, run: Run, source: LiquidText): Problem {
  const cause = (thrown instanceof LiquidError && thrown.originalError) || thrown;
  // liquidjs reports a value that throws when it is read as an undefined variable, and without its file.
  const isUnreadable = thrown instanceof UndefinedVariableError;
  const known = thrown instanceof LiquidError && !isUnreadable ? thrown : undefined;
  const said = messageOf(cause).replace(/, file:[^\n]*, line:\d+, col:\d+$/, "");
  const tag = unknownTagIn(thrown, liquid);
  // liquidjs has no class or field for this error. The match changes only our wording.
  const filter = /^undefined filter: (.*)/.exec(said)?.[1];
  const raw = "to show it as it is, put it between {% raw %} and {% endraw %}";
  const message = filter
    ? `there is no filter "${filter}"; ${suggest(filter, Object.keys(liquid.filters), "remove it")}`
    : tag !== undefined
      ? `there is no tag "${tag}" here; ${suggest(tag, Object.keys(liquid.tags), raw)}`
      : isUnreadable || known instanceof RenderError
        ? said
        : `this is not Liquid (${shorten(said, 160)}); correct it, or ${raw}`;
  const token = known?.token ?? run.open.at(-1)?.token;
  const [path, line] = token ? placeOf(run, token) : [source.path, source.line];
  const code = cause instanceof OverLimit || cause instanceof RangeError ? "limit" : "expand";
  return error(code, path, line, path === source.path ? message : `${message} (included by ${source.path})`);
}

export type LiquidRenderer = (source: LiquidText, surroundings: LiquidSurroundings) => Rendered;

/** Exceeding a limit throws a `Refusal`, so that further pages do not each run into it too. */
export function liquidRenderer(): LiquidRenderer {
  let run: Run;
  const liquid = new Liquid({
    fs: filesFor(() => run),
    relativeReference: false,
    strictFilters: true,
    operators: OPERATORS,
    memoryLimit: LIQUID_LIMITS.memory,
    locale: "en-US",
  });
  for (const name of WITHOUT_TAGS) delete liquid.tags[name];
  setFilters(liquid, () => run.months);
  setQuotingFilters(liquid, () => run.folder);
  setExtractingFilters(liquid);
  watchRendering(liquid, () => run);

  return (source, surroundings) => {
    run = { ...surroundings, steps: 0, open: [], texts: new Map([[source.path, source]]), problems: [] };
    const collector = collectorFor(run);
    try {
      // As globals, the values reach what `render` includes too.
      const context = new Context({}, liquid.options, { sync: true, globals: run.scope }, { liquid });
      throwOverLimit(context);
      toValueSync(liquid.renderer.renderTemplates(liquid.parse(source.text, source.path), context, collector));
      return { pieces: collector.pieces, problems: run.problems };
    } catch (thrown) {
      const problem = problemOf(thrown, liquid, run, source);
      if (problem.code === "limit") throw new Refusal([problem]);
      return { pieces: undefined, problems: [...run.problems, problem] };
    }
  };
}
