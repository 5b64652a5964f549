// Paths inside the source or the site: relative, with `/` on every system, the root being "".

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** `a/B.PBI` gives `pbi`. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") + 1 ? path.slice(dot + 1).toLowerCase() : "";
}

export function withoutExtension(path: string): string {
  const extension = extensionOf(path);
  return extension ? path.slice(0, path.lastIndexOf(".")) : path;
}

export function inFolder(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}

/** `a/b` gives `["", "a", "a/b"]`. */
export function lineageOf(folder: string): string[] {
  const lineage = [""];
  for (let end = folder.indexOf("/"); end !== -1; end = folder.indexOf("/", end + 1))
    lineage.push(folder.slice(0, end));
  if (folder !== "") lineage.push(folder);
  return lineage;
}

/** Whether `folder` or one above it is among `folders`. The root does not count. */
export function isWithinAny(folders: Set<string>, folder: string): boolean {
  return folder !== "" && (folders.has(folder) || isWithinAny(folders, folderOf(folder)));
}

/** Follows `reference` from `folder`, or from the root after a leading `/`. Undefined once it leaves the root. */
export function resolvePath(folder: string, reference: string): string | undefined {
  if (!/(?:^|\/)\.{0,2}(?:\/|$)/.test(reference)) return inFolder(folder, reference);
  const parts = folder === "" || reference.startsWith("/") ? [] : folder.split("/");
  for (const part of reference.split("/")) {
    if (part === "..") {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** The form in which two paths are the same file on Windows and macOS. */
export function foldPath(path: string): string {
  return path.normalize("NFC").toLowerCase();
}

/** What `Tools/Backup.sh` and `tools/backup.png` have in common. */
export function foldedStem(path: string): string {
  return foldPath(withoutExtension(path));
}

export function encodePath(path: string): string {
  return /^[\w./-]*$/.test(path) ? path : path.split("/").map(encodeURIComponent).join("/");
}

export function decodePath(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url; // A bare % is part of the name.
  }
}

/** The link from a page in `folder` to `path`: from `a/b`, `a/c d.html` is `../c%20d.html`. */
export function relativeLink(folder: string, path: string): string {
  let shared = folder;
  let up = "";
  while (shared !== "" && !path.startsWith(`${shared}/`)) {
    shared = folderOf(shared);
    up += "../";
  }
  return up + encodePath(shared === "" ? path : path.slice(shared.length + 1));
}

export function isWebUrl(text: string): boolean {
  return /^https?:\/\/[^\s<>"/][^\s<>"]*$/i.test(text);
}

export function withFinalSlash(address: string | undefined): string | undefined {
  return address?.replace(/\/*$/, "/");
}

/** Whether a link names its own scheme or host. */
export function isExternal(link: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(link);
}
