import { unzipSync } from "fflate";
import t from "tap";
import { zipperOf } from "../../../lib/write/zip.ts";

t.test("small, large and already compressed files come out whole", async (t) => {
  const files = { "a.sh": "#!/bin/sh", "words.txt": "word ".repeat(300_000), "b.png": "x".repeat(5000) };
  const members = Object.keys(files).map((path) => ({ name: path, path }));
  const zip = await zipperOf((path) => Buffer.from(files[path]))(members);
  const unpacked = Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, Buffer.from(bytes).toString()]);
  t.ok(unpacked.length === 3 && unpacked.every(([name, text]) => text === files[name]));
  t.ok(zip.length > 5000 && zip.length < 20_000);
});

t.test("no member's name leaves its folder on any system", async (t) => {
  const names = {
    "x\\..\\..\\up/lib.sh": "x_.._.._up/lib.sh",
    "C:/a": "C_/a",
    "kit/.. /a": "kit/_.. /a",
    "/a": "_/a",
    "kit/a\\b": "kit/a_b_",
    "kit/a_b": "kit/a_b",
    "kit/My::Module.pm": "kit/My::Module.pm",
  };
  const zip = await zipperOf(() => Buffer.from("x"))(Object.keys(names).map((name) => ({ name, path: name })));
  t.same(Object.keys(unzipSync(zip)), Object.values(names));
});
