// A zip that is the same bytes on every machine.

export async function zipOf(
  members: { name: string; path: string }[],
  read: (path: string) => Uint8Array,
): Promise<Uint8Array> {
  const { zipSync } = await import("fflate");
  // A zip stores local time, so a time given in local terms is the same in every zone.
  const mtime = "1980-01-02T12:00:00";
  const isScript = (bytes: Uint8Array): boolean => bytes[0] === 0x23 && bytes[1] === 0x21;
  const entries = members.map(({ name, path }) => {
    const bytes = read(path);
    return [name, [bytes, { os: 3, attrs: (isScript(bytes) ? 0o100755 : 0o100644) * 0x10000 }]];
  });
  return zipSync(Object.fromEntries(entries) as Parameters<typeof zipSync>[0], { mtime });
}
