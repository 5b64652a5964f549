import t from "tap";
import { readCall } from "../../../../../lib/parse/code/parameters/mod.ts";

const filled = (parameter) => Object.fromEntries(Object.entries(parameter).filter(([, value]) => value));
const read = (language, source, name = "Get-Tide.ps1") => readCall(source, language, name).parameters.map(filled);

t.test("PowerShell's param block", async (t) => {
  const source = `#Requires -Version 5
<# param($InAComment) #>
using namespace System.IO
[CmdletBinding()]
Param (
  # The port, by name
  [Parameter(Mandatory, Position = 0)][Alias('p')][string[]]$Port,
  [ValidateSet("m", "ft")] [string] $Unit = "m", # Of heights
  [Parameter(HelpMessage = "Days, at most (7)")][int]$Days = 1,
  [Parameter(Mandatory = $true, ParameterSetName = "A")][switch]$All,
  [Parameter(DontShow)]$Inner
)`;
  t.same(read("PowerShell", source), [
    { name: "-Port, -p", type: "string[]", required: true, help: "The port, by name" },
    { name: "-Unit", type: "string", choices: ["m", "ft"], default: "m", help: "Of heights" },
    { name: "-Days", type: "int", default: "1", help: "Days, at most (7)" },
    { name: "-All", type: "switch" },
  ]);
  t.same(read("PowerShell", "function Get-Tide {\n[CmdletBinding()] param($Port) }"), [{ name: "-Port" }]);
  for (const other of [
    "function Helper { param($a) }",
    "$x = 1\nparam($a)",
    "param($a, [int]$b",
    "param(".repeat(9999),
  ])
    t.same(read("PowerShell", other), [], other.slice(0, 30));
});

t.test("argparse", async (t) => {
  const source = `import argparse
parser = argparse.ArgumentParser()
parser.add_argument("port", help="The port, " 'by name')
group = parser.add_mutually_exclusive_group()
group.add_argument("-d", "--days", type=int, default=3, help="""How many
    days (%(default)s)""")
group.add_argument("--unit", choices=["m", "ft"], default=os.getenv("UNIT"), help=f"One of {UNITS}")
# parser.add_argument("--old")
parser.add_argument("--inner", help=argparse.SUPPRESS)
parser.add_argument(FLAG)
parser.add_argument(dest="year")
browser.add_argument("--headless")
commands = parser.add_subparsers()
plot = commands.add_parser("plot")
plot.add_argument("--grid", action="store_true", default=False)
`;
  t.same(read("Python", source), [
    { name: "port", required: true, help: "The port, by name" },
    { name: "-d, --days", type: "int", default: "3", help: "How many days (3)" },
    { name: "--unit", choices: ["m", "ft"] },
    { name: "year", required: true },
    { name: "plot --grid" },
  ]);
  t.same(read("Python", "a = ArgumentParser()\na.add_argument('-a')\nb = ArgumentParser()\nb.add_argument('-b')"), []);
});

t.test("Python that does not parse gives nothing", async (t) => {
  t.same(read("Python", `p = ArgumentParser()\np.add_argument("-a")\n${"p.add_argument(".repeat(9000)}`), []);
});

t.test("click", async (t) => {
  const source = `import click
@click.group()
@click.option("--verbose", "-v", "loud", is_flag=True, help="Says more.")
def cli(loud): pass

@cli.command()
@click.argument("port")
@click.option("--unit", type=click.Choice(["m", "ft"]), default="m")
def show_tide(port, unit): pass
`;
  t.same(read("Python", source), [
    { name: "--verbose, -v", help: "Says more." },
    { name: "show-tide port", required: true },
    { name: "show-tide --unit", choices: ["m", "ft"], default: "m" },
  ]);
});

t.test("a shell script's usage text", async (t) => {
  const hereDocument = `usage() {
  cat <<EOF
Usage: $(basename "$0") [-n] PORT
  -n, --dry-run   Only says what it would do,
                  and does nothing
  -d  <days>      How many days
  -o FILE         Writes to $DEFAULT
EOF
}`;
  t.match(readCall(hereDocument, "Shell", "tide"), { usage: "tide [-n] PORT" });
  t.same(read("Shell", hereDocument), [
    { name: "-n, --dry-run", help: "Only says what it would do, and does nothing" },
    { name: "-d <days>", help: "How many days" },
    { name: "-o FILE" },
  ]);
  t.same(read("Shell", 'echo "usage: $0 [-q]" >&2\necho "  -q  Quiet" >&2'), [{ name: "-q", help: "Quiet" }]);
  for (const unsure of ['echo "usage: a"\nx\necho "usage: b"', 'echo "usage: $0 $MODES"', '# echo "usage: a"'])
    t.equal(readCall(unsure, "Shell", "tide").usage, undefined, unsure);
});

t.test("a usage text in colour, with arguments, several spellings and examples", async (t) => {
  const source = String.raw`echo -e "\033[1mUsage:\033[0m"
echo "  $0 <port> [options]"
echo "  Shows the next tides."
echo -e "  \e[36m<port>\e[0m   Where"
echo "  -d N | --days=N   How many"
echo "  -q   --quiet      Says less"
echo "  -u {m,ft}, --unit {m,ft}  Of heights"
echo "Examples:"
echo "  --days=3 Brest"`;
  t.equal(readCall(source, "Shell", "tide").usage, "tide <port> [options]");
  t.same(read("Shell", source), [
    { name: "<port>", help: "Where" },
    { name: "-d N | --days=N", help: "How many" },
    { name: "-q --quiet", help: "Says less" },
    { name: "-u {m,ft}, --unit {m,ft}", help: "Of heights" },
  ]);
  t.equal(readCall('echo "Usage: \\"$0 PORT\\""', "Shell", "tide").usage, "tide PORT");
  t.equal(readCall('echo_error "Usage: $0 PORT"', "Shell", "tide").usage, "tide PORT");
  t.equal(readCall('echo "${BOLD}Usage:${NC} $0 PORT"', "Shell", "tide").usage, "tide PORT");
});

t.test("a helper function's usage is not the script's", async (t) => {
  const source = 'retry() {\n  echo "usage: retry COMMAND"\n}';
  t.equal(readCall(source, "Shell", "tide").usage, undefined);
  t.equal(readCall(source.replaceAll("retry", "Net::retry"), "Shell", "tide").usage, undefined);
  t.equal(readCall(source, "Shell", "retry.sh").usage, "retry COMMAND");
});

t.test("a value of several words, and help that names a variable", async (t) => {
  const source = `cat <<EOF
Usage: tide [options]
  -p port name - where to look (default is $PORT)
  -o file - where to write. Default: $FILE
  -q - says less
EOF`;
  t.same(read("Shell", source), [
    { name: "-p port name", help: "where to look" },
    { name: "-o file", help: "where to write." },
    { name: "-q", help: "says less" },
  ]);
});

t.test("an editor's placeholder is not help", async (t) => {
  t.same(read("PowerShell", "param(\n# Param1 help description\n$Port)"), [{ name: "-Port" }]);
});

t.test("a heading in a param block is not help", async (t) => {
  const source = "param(\n# Time range\n$From,\n$To,\n# --- Output ---\n$Path,\n# Says less\n$Quiet)";
  t.same(read("PowerShell", source), [
    { name: "-From" },
    { name: "-To" },
    { name: "-Path" },
    { name: "-Quiet", help: "Says less" },
  ]);
});
