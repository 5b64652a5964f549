// The command line. Each command's code loads only when it is asked for.

import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { problemsOf } from "../core/problem.ts";
import type { InitOptions } from "../features/feature.ts";
import type { BuildOptions } from "../pipeline/types.ts";
import { VERSION } from "../read/package.ts";
import { parseAssignments } from "../settings/assignments.ts";
import type { Loudness } from "./build-command.ts";
import type { Format } from "./check-command.ts";
import { exitCodeOfFailure, problemLine } from "./report.ts";
import { endOnSignals, restoreSignals } from "./signals.ts";
import { withV8Flags } from "./v8-flags.ts";

type Flags = BuildOptions &
  InitOptions &
  Loudness & { set?: string[]; watch?: boolean; port: number; format: Format; since?: string };

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function withCommonFlags(command: Command): Command {
  return command
    .option("-c, --config <file>", "settings file; may be repeated (default: codeshelf.yaml)", repeated)
    .option("--set <key=value>", "override a setting or front matter; may be repeated", repeated)
    .option("-o, --out <dir>", "output folder (default: _site)")
    .option("--in-place", "write beside the sources")
    .option("-q, --quiet", "print only errors")
    .option("-v, --verbose", "print every warning");
}

function withRenderFlags(command: Command): Command {
  return withCommonFlags(command)
    .option("--pandoc <which>", "auto, bundled or a path (default: auto)")
    .option("--drafts", "include drafts and future posts")
    .option("--strict", "treat warnings as errors")
    .option("--allow-commands", "run the commands and Lua filters that the settings name");
}

function withBuildFlags(command: Command): Command {
  return withRenderFlags(command)
    .option("--force", "ignore every cache")
    .option("--jobs <n>", "pandoc processes at a time (default: one per core)", wholeNumber(1, 1024))
    .option("--batch", "give many pages to each pandoc call, also in a small site")
    .option("--no-batch", "call pandoc once for each page");
}

function optionsOf(source: string | undefined, flags: Flags): Flags {
  return { ...flags, source, settings: parseAssignments(flags.set ?? []) };
}

/** Gives the exit code. `afterBuild` is called when a build has run, and with it most of our code. */
export async function main(args: string[], afterBuild?: () => void): Promise<number> {
  let exitCode = 0;
  const action =
    <Target>(run: (target: Target, flags: Flags) => Promise<number>) =>
    async (target: Target, flags: Flags): Promise<void> => {
      exitCode = await run(target, flags);
    };
  const program = new Command("codeshelf")
    .description("Turns a folder of code and Markdown into a website.")
    .version(VERSION)
    .exitOverride();

  withBuildFlags(program.command("build [source]", { isDefault: true }))
    .description("build the site, or one page from a Markdown file (default)")
    .option("--watch", "build again after each change")
    .option("--overwrite", "replace files in the output that codeshelf did not write")
    .option("--keep-metadata <dir>", "keep each page's metadata file")
    .action(
      action(async (source: string | undefined, flags) =>
        flags.watch
          ? (await import("./watch-command.ts")).watchCommand(optionsOf(source, flags))
          : withV8Flags(async () =>
              (await import("./build-command.ts")).buildCommand(optionsOf(source, flags)),
            ).finally(afterBuild),
      ),
    );
  withRenderFlags(program.command("check [source-or-files...]"))
    .description("report bad headers and broken links, and write nothing")
    .option("--since <revision>", "report only on the files that changed since a git revision")
    .addOption(
      new Option("--format <format>", "how to print the findings").choices(["text", "json", "github"]).default("text"),
    )
    .action(
      action(async (targets: string[], flags) =>
        (await import("./check-command.ts")).checkCommand(targets, optionsOf(undefined, flags)),
      ),
    );
  withCommonFlags(program.command("explain <file>"))
    .description("say where each fact on a file's card comes from, and why the file is listed or left out")
    .option("--pandoc <which>", "auto, bundled or a path (default: auto)")
    .option("--drafts", "include drafts and future posts")
    .addOption(new Option("--format <format>", "how to print the answer").choices(["text", "json"]).default("text"))
    .action(
      action(async (file: string, flags) =>
        (await import("./explain-command.ts")).explainCommand(file, optionsOf(undefined, flags)),
      ),
    );
  withBuildFlags(program.command("serve [source]"))
    .description("preview the site with its drafts, and reload it on each change")
    .option("-p, --port <n>", "port on 127.0.0.1; 0 picks a free one", wholeNumber(0, 65535), 8000)
    .action(
      action(async (source: string | undefined, flags) =>
        (await import("./watch-command.ts")).watchCommand(optionsOf(source, flags), flags.port),
      ),
    );
  program
    .command("init [folder]")
    .description("write a starter site, or a configuration and a workflow into an existing tree")
    .addOption(
      new Option("--ci <service>", "whose workflow to write (default: by the remote)").choices([
        "github",
        "gitlab",
        "none",
      ]),
    )
    .addOption(new Option("--upgrade", "only pin this codeshelf in place of the pinned one").conflicts("templates"))
    .option("--templates", "copy the templates into _templates instead")
    .option("-q, --quiet", "print only errors")
    .action(
      action(async (folder: string | undefined, flags) =>
        (await import("./init-command.ts")).initCommand(folder, flags),
      ),
    );
  withCommonFlags(program.command("sync [source]"))
    .description("bring the tables in READMEs, and the indexes that the settings name, up to date")
    .option("--check", "write nothing, and fail if a file is out of date")
    .action(
      action(async (source: string | undefined, flags) =>
        (await import("./sync-command.ts")).syncCommand(optionsOf(source, flags)),
      ),
    );
  withCommonFlags(program.command("clean [source]"))
    .description("remove the files that codeshelf wrote")
    .action(
      action(async (source: string | undefined, flags) =>
        (await import("./clean-command.ts")).cleanCommand(optionsOf(source, flags)),
      ),
    );

  program.addHelpText("after", () => `\n${program.commands[0]?.helpInformation()}`);

  endOnSignals();
  // `codeshelf check | head` closes the pipe early, which is no fault.
  process.stdout.on("error", () => undefined);
  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : 2;
    const problems = problemsOf(thrown);
    for (const problem of problems) console.error(problemLine(".", problem));
    return exitCodeOfFailure(problems);
  } finally {
    await restoreSignals();
  }
}
