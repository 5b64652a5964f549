// The user's commands. File names reach them through the environment, so no name can become code.

import { resolve } from "node:path";
import { hashData } from "../core/hash.ts";
import { error, Refusal, refuse } from "../core/problem.ts";
import { shorten } from "../core/text.ts";
import { lineOfKey } from "../core/yaml.ts";
import { hashFile, readText, statOrNothing } from "../read/disk.ts";
import type { Project } from "../read/project.ts";
import { openShell } from "../read/shell.ts";
import type { Settings } from "../settings/schema.ts";

type Moment = keyof Settings["commands"];

export function refuseUnlessAllowed(project: Project, filters: string[], allowed: boolean | undefined): void {
  if (allowed) return;
  const advice = "runs only with --allow-commands; pass it if you trust this source";
  const file = project.configFiles.at(-1) ?? "";
  const hasCommands = Object.values(project.settings.commands).flat().length > 0;
  const problems = [
    ...(hasCommands
      ? [error("usage", file, file ? lineOfKey(readText(file), ["commands"]) : undefined, `a command ${advice}`)]
      : []),
    ...filters.map((path) => error("usage", path, undefined, `this Lua filter ${advice}`)),
  ];
  if (problems.length > 0) throw new Refusal(problems);
}

/** `{file}` becomes `"$CODESHELF_FILE"`, also where the command has put quotes around it. */
function withVariables(command: string, isPowerShell: boolean): string {
  const fill = (text: string, wrap: (variable: string) => string): string =>
    text.replace(/(?<!\$)\{(file|source|out)\}/g, (_, name: string) =>
      wrap(`\${${isPowerShell ? "env:" : ""}CODESHELF_${name.toUpperCase()}}`),
    );
  return command.replace(/"(?:[^"\\]|\\.)*"|'[^']*'|\\.|[^"'\\]+/gs, (part) => {
    if (part.startsWith('"')) return fill(part, (variable) => variable);
    return fill(part, (variable) => (part.startsWith("'") ? `'"${variable}"'` : `"${variable}"`));
  });
}

/** Pipes `input` through the commands. One that prints nothing leaves it as it was. */
export async function runCommands(project: Project, moment: Moment, file = "", input = ""): Promise<string> {
  const isPerPage = moment.endsWith("Page");
  let text = input;
  for (const command of project.settings.commands[moment] ?? []) {
    const { $, isPowerShell } = await openShell({
      cwd: project.source,
      env: {
        ...process.env,
        CODESHELF_FILE: file.replace(/^-/, "./-"),
        CODESHELF_SOURCE: project.source,
        CODESHELF_OUT: project.out,
      },
      ...(isPerPage && text ? { input: text } : { stdio: ["ignore", "pipe", "pipe"] }),
      ...(isPerPage && { timeout: project.settings.timeout * 1000 }),
    });
    const script = withVariables(command, isPowerShell);
    const running = $(Object.assign([script], { raw: [script] }));
    // A command is free not to read its input.
    running.child?.stdin?.on("error", () => undefined);
    const { ok, stdout, stderr, exitCode } = await running;
    if (!ok) {
      const cause = exitCode === null ? "was stopped or passed the time limit" : `exited with ${exitCode}`;
      refuse("command", file, `the ${moment} command "${command}" ${cause}${stderr && `: ${shorten(stderr, 400)}`}`);
    }
    text = stdout || text;
  }
  return text;
}

/** Takes a page's path and text, and gives its new text. */
export type PageCommand = (path: string, text: string) => Promise<string>;

/** Undefined when the settings name none. */
export function pageCommand(project: Project, moment: "beforePage" | "afterPage"): PageCommand | undefined {
  return project.settings.commands[moment]?.length
    ? (path, text) => runCommands(project, moment, path, text)
    : undefined;
}

/** Changes with the commands, and with the scripts that they name. */
export function commandsHash({ settings, source }: Project, moment: Moment): string {
  const commands = settings.commands[moment] ?? [];
  const scripts = commands
    .flatMap((command) => command.replaceAll("{source}", ".").split(/[\s"'<>|;&=]+/))
    .map((word) => resolve(source, word))
    .map((file) => (statOrNothing(file)?.isFile() ? hashFile(file) : ""));
  return hashData([commands, scripts]);
}
