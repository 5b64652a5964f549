// The preview server. It listens on loopback, serves only the site's files, and injects the reload script.
//
// It does not use `send` or `sirv`: pages are modified as they are served and every path is checked for symlinks, which
// we would still have to do. Beyond that a preview needs only range requests, for which it uses `send`'s parser.

import { createReadStream, readFileSync, statSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { isDeepStrictEqual } from "node:util";
import { lookup } from "mrmime";
import parseRange from "range-parser";
import { decodePath, resolvePath } from "../core/paths.ts";
import { refuse } from "../core/problem.ts";
import { escapeHtml } from "../core/text.ts";
import { pathInside, realPath, statOrNothing } from "../read/disk.ts";
import { readOwnFile } from "../read/package.ts";
import { NO_NOTICES, type Notices, noticesHtml } from "./notices.ts";

const HOST = "127.0.0.1";
const PORTS_TO_TRY = 20;

export type Preview = {
  port: number;
  address: string;
  /** Tells the browsers of a finished build. */
  publish(errors: string[], changed: boolean, notices: Notices): void;
};

async function listen(server: Server, wanted: number): Promise<number> {
  for (let port = wanted; port < Math.min(wanted + PORTS_TO_TRY, 65536); port++) {
    const listening = await new Promise<boolean>((resolve) => {
      server.once("error", () => resolve(false)).listen(port, HOST, () => resolve(true));
    });
    if (listening) return (server.address() as AddressInfo).port;
  }
  return refuse("usage", "", `no port from ${wanted} up is free to use; choose another with --port`);
}

function fileAt(folder: string, pathname: string): string | undefined {
  const path = resolvePath("", decodePath(pathname));
  if (path === undefined || /\0|(?:^|[\\/])\.codeshelf-/.test(path)) return undefined;
  const file = realPath(join(folder, path, pathname.endsWith("/") ? "index.html" : ""));
  return pathInside(folder, file) !== undefined && statOrNothing(file) ? file : undefined;
}

/** Browsers seek in video and sound by asking for a range. Asked for several, a server may give the whole. */
function sendFile({ headers, method }: IncomingMessage, response: ServerResponse, file: string): void {
  const { size } = statSync(file);
  // We send no ETag or date, so no `If-Range` can match.
  const wanted = headers.range?.startsWith("bytes=") && !headers["if-range"] ? headers.range : undefined;
  const ranges = wanted === undefined ? [] : parseRange(size, wanted, { combine: true });
  if (ranges === -1) return void response.writeHead(416, { "content-range": `bytes */${size}` }).end();
  const range = ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
  response.writeHead(range ? 206 : 200, {
    "content-type": lookup(file) ?? "text/plain; charset=utf-8",
    "content-length": range ? range.end - range.start + 1 : size,
    "accept-ranges": "bytes",
    ...(range && { "content-range": `bytes ${range.start}-${range.end}/${size}` }),
  });
  if (method === "HEAD") response.end();
  else pipeline(createReadStream(file, range), response, () => undefined);
}

export async function startServer(folder: string, wantedPort: number): Promise<Preview> {
  const listeners = new Set<ServerResponse>();
  // A page knows the build it came from, so it also reloads after missing a message.
  const state = { build: String(performance.timeOrigin), errors: [] as string[] };
  let notices = NO_NOTICES;
  const message = (): string => `data: ${JSON.stringify(state)}\n\n`;
  let firstBuildDone = (): void => undefined;
  const firstBuild = new Promise<void>((resolve) => (firstBuildDone = resolve));

  function sendPage(response: ServerResponse, status: number, html: string, page = ""): void {
    const addition =
      noticesHtml(notices, page) + readOwnFile("assets/preview/reload.html").replace("$build$", state.build);
    response
      .writeHead(status, { "content-type": "text/html; charset=utf-8" })
      .end(html.replace(/(?=<\/body>\s*<\/html>\s*$)|$/i, () => addition));
  }

  function answer(request: IncomingMessage, response: ServerResponse): void {
    const pathname = (request.url ?? "/").replace(/[?#].*/s, "");
    response.setHeader("cache-control", "no-store");
    // Guards against DNS rebinding: another site's name may point at loopback, and its pages must not read the drafts.
    if (!/^(?:127\.0\.0\.1|(?:[\w-]+\.)?localhost|\[::1\])(?::\d+)?$/.test(request.headers.host ?? ""))
      return void response.writeHead(403).end();
    if (request.method !== "GET" && request.method !== "HEAD")
      return void response.writeHead(405, { allow: "GET, HEAD" }).end();
    if (pathname === "/.codeshelf/reload.js")
      return void response
        .writeHead(200, { "content-type": "text/javascript" })
        .end(readOwnFile("assets/preview/reload.js"));
    if (pathname === "/.codeshelf/events") {
      listeners.add(
        response.writeHead(200, { "content-type": "text/event-stream" }).on("close", () => listeners.delete(response)),
      );
      return void response.write(message());
    }
    // As most hosts do, and as `cleanUrls` needs.
    const file = fileAt(folder, pathname) ?? fileAt(folder, `${pathname}.html`);
    if (file === undefined) {
      const text = state.errors.join("\n") || "This page is not in the site.";
      const page = readOwnFile("assets/preview/missing.html").replace("$text$", () => escapeHtml(text));
      return sendPage(response, 404, page);
    }
    if (statOrNothing(file)?.isDirectory())
      return void response.writeHead(302, { location: `${pathname.replace(/^[\\/]+/, "/")}/` }).end();
    if (file.endsWith(".html")) return sendPage(response, 200, readFileSync(file, "utf8"), pathInside(folder, file));
    sendFile(request, response, file);
  }

  const server = createServer((request, response) => {
    // A file may vanish under a request while a build moves in.
    firstBuild.then(() => answer(request, response)).catch(() => response.destroy());
  });
  const port = await listen(server, wantedPort);
  return {
    port,
    address: `http://${HOST}:${port}/`,
    publish(errors, changed, latest) {
      // Reload after errors too, since the page for a missing address may still show them.
      const isNew = changed || state.errors.length > 0 || !isDeepStrictEqual(latest, notices);
      if (errors.length === 0) notices = latest;
      if (isNew && errors.length === 0) state.build = String(performance.timeOrigin + performance.now());
      state.errors = errors;
      firstBuildDone();
      for (const listener of listeners) listener.write(message());
    },
  };
}
