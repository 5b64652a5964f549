import { execFileSync } from "node:child_process";
import t from "tap";
import { terminalLine } from "../../../../lib/plan/downloads/terminal-line.ts";

const URL = "https://example.org/shelf/";

t.test("a shell reads every name as that name", { skip: process.platform === "win32" }, async (t) => {
  t.equal(terminalLine(URL, "bin/tide.sh", "sh"), `curl -fL -o tide.sh ${URL}bin/tide.sh`);
  for (const name of ["it's $(echo x) `y`.sh", 'a\\b "c";&|*.sh', "größe [1]!.sh"]) {
    const words = execFileSync("sh", ["-c", `curl() { printf '%s\\n' "$@"; }; ${terminalLine(URL, name, "sh")}`]);
    t.same(String(words).trimEnd().split("\n"), ["-fL", "-o", name, URL + encodeURIComponent(name)]);
  }
  t.match(terminalLine(URL, "-", "sh"), "-o ./- ");
  t.equal(terminalLine(URL, "a\nb.sh", "sh"), undefined);
});

t.test("PowerShell gets its own quotes", async (t) => {
  t.equal(
    terminalLine(URL, "it's ‘$a’.ps1", "PowerShell"),
    `Invoke-WebRequest -Uri '${URL}it''s%20%E2%80%98%24a%E2%80%99.ps1' -OutFile 'it''s ‘‘$a’’.ps1'`,
  );
  t.match(terminalLine(URL, "a[Win].ps1", "PowerShell"), "(Join-Path $PWD 'a[Win].ps1')");
});
