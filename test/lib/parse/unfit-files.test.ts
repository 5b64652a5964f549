import { generateKeyPairSync } from "node:crypto";
import t from "tap";
import { unfitBy } from "../../../lib/parse/unfit-files.ts";
import { POINTER } from "../../support/publication.ts";

const pem = (type, options = {}, encoding = {}) =>
  generateKeyPairSync(type, options).privateKey.export({ format: "pem", type: "pkcs8", ...encoding });
const KEY = pem("ec", { namedCurve: "P-256" });
const [BEGIN, FIRST_LINE] = KEY.split("\n");
const END = BEGIN.replace("BEGIN", "END");
const of = (path, text) => unfitBy(path, Buffer.from(text));

t.test("a private key is found wherever it stands", async (t) => {
  const files = {
    id_ed25519: pem("ed25519"),
    "locked.pem": `# Mine\n${pem("ec", { namedCurve: "P-256" }, { type: "sec1", cipher: "aes-128-cbc", passphrase: "x" })}`,
    "account.json": JSON.stringify({ private_key: KEY }),
    "deploy.sh": `#!/bin/sh\ncat > key <<END\n${KEY}END\n`.replaceAll("\n", "\r\n"),
    "key.example": KEY,
    "wide.txt": Buffer.from(`\ufeffKey:\n${KEY}`, "utf16le"),
    "short.key": `${BEGIN}\nINVENTED\n${END}\n`,
    "a.ppk": "PuTTY-User-Key-File-3: ssh-ed25519\n",
    "keys.txt": `# created today\nAGE-SECRET-KEY-1${"Q7".repeat(29)}\n`,
    "a.p12": "0",
  };
  for (const [path, text] of Object.entries(files)) t.equal(of(path, text), "private-key", path);
});

t.test("writing about keys is no key", async (t) => {
  const files = {
    "find-keys.sh": `#!/bin/sh\ngrep -rl -e '${BEGIN}' .\nsum=${"0a".repeat(32)}\n`,
    "README.md": `Paste it:\n\n${BEGIN}\n${FIRST_LINE}\n...\n${END}\n`,
    "filled.md": `Like so:\n${BEGIN}\n${"X".repeat(64)}\n${END}\n`,
    "key.pem.example": `${BEGIN}\nyour key\n${END}\n`,
    "public.pem": KEY.replaceAll("PRIVATE", "PUBLIC"),
    "empty.txt": "",
  };
  for (const [path, text] of Object.entries(files)) t.equal(of(path, text), undefined, path);
});

t.test("an env file is a secret unless it is named as an example", async (t) => {
  const names = ["prod.env", "examples/A.ENV", "distro.env", "example.env", "db.sample.env", "prod.env.example", "env"];
  t.same(
    names.filter((path) => of(path, "A=1")),
    names.slice(0, 3),
  );
});

t.test("a Git LFS pointer is known by its whole text", async (t) => {
  t.same([of("a.png", POINTER), of("a.png", POINTER.replaceAll("\n", "\r\n"))], ["lfs-pointer", "lfs-pointer"]);
  t.same([of("a.md", `A pointer:\n${POINTER}`), of("a.md", `${POINTER}\nis a pointer`)], [undefined, undefined]);
});
