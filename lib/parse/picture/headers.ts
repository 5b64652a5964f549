// The start of a JPEG, PNG, GIF or WebP file: its size in pixels, and where its EXIF data lies.

export type Header = { width: number; height: number; exif: Buffer | undefined };

function jpegHeader(bytes: Buffer): Header {
  let exif: Buffer | undefined;
  for (let at = 2; ;) {
    // Skip padding, and the stray bytes that decoders tolerate.
    while (bytes.readUInt8(at) !== 0xff || [0, 0xff].includes(bytes.readUInt8(at + 1))) at++;
    const marker = bytes.readUInt8(at + 1);
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      return { width: bytes.readUInt16BE(at + 7), height: bytes.readUInt16BE(at + 5), exif };
    if (marker === 0xe1 && bytes.toString("latin1", at + 4, at + 8) === "Exif") exif ??= bytes.subarray(at + 4, end);
    at = end;
  }
}

function pngHeader(bytes: Buffer): Header {
  let exif: Buffer | undefined;
  for (let at = 8; !exif && at + 8 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const name = bytes.toString("latin1", at + 4, at + 8);
    if (name === "IDAT") break;
    if (name === "eXIf") exif = bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at));
  }
  return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20), exif };
}

function gifHeader(bytes: Buffer): Header {
  return { width: bytes.readUInt16LE(6), height: bytes.readUInt16LE(8), exif: undefined };
}

function webpHeader(bytes: Buffer): Header {
  const form = bytes.toString("latin1", 12, 16);
  if (form === "VP8 ")
    return { width: bytes.readUInt16LE(26) & 0x3fff, height: bytes.readUInt16LE(28) & 0x3fff, exif: undefined };
  if (form === "VP8L") {
    const bits = bytes.readUInt32LE(21);
    return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1, exif: undefined };
  }
  let exif: Buffer | undefined;
  for (let at = 12; !exif && at + 8 <= bytes.length;) {
    const length = bytes.readUInt32LE(at + 4);
    if (bytes.toString("latin1", at, at + 4) === "EXIF") exif = bytes.subarray(at + 8, at + 8 + length);
    at += 8 + length + (length % 2);
  }
  return { width: bytes.readUIntLE(24, 3) + 1, height: bytes.readUIntLE(27, 3) + 1, exif };
}

const READERS: [signature: RegExp, read: (bytes: Buffer) => Header][] = [
  [/^\xff\xd8\xff/, jpegHeader],
  [/^\x89PNG.{8}IHDR/s, pngHeader],
  [/^GIF8[79]a/, gifHeader],
  [/^RIFF.{4}WEBPVP8[ LX]/s, webpHeader],
];

/** Goes by the content, as browsers do. Undefined for anything else, and for a header that is cut short. */
export function headerOf(bytes: Buffer): Header | undefined {
  const start = bytes.toString("latin1", 0, 16);
  try {
    const header = READERS.find(([signature]) => signature.test(start))?.[1](bytes);
    return header && header.width > 0 && header.height > 0 ? header : undefined;
  } catch {
    return undefined;
  }
}
