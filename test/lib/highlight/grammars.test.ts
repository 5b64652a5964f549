import all from "highlight.js";
import t from "tap";
import { ALIASES, highlight } from "../../../lib/highlight/grammars.js";

const SAMPLE = `HTTP/1.1 200 OK\n\n{"a": 1}\n$ ls -l # note\n<style>a { top: 0 }</style><script>let a = html\`<b>\${1}</b>\`</script>
<?php echo "x"; ?>\n<%= yield %>\nRUN echo $HOME\ndef f(x): return 1\n__DATA__\n@@ a.html\n% my $a = 1;`;

t.test("grammars loaded one by one give what the whole library gives", async (t) => {
  const embedding = ["javascript", "xml", "perl", "http", "shell", "dockerfile", "markdown", "yaml", "php-template"];
  for (const language of [...embedding, ...ALIASES.keys(), "PowerShell", "ls", "golang"])
    t.equal(highlight(SAMPLE, language), all.highlight(SAMPLE, { language, ignoreIllegals: true }).value, language);
  for (const unknown of ["", "no-such", "../core", "constructor"]) t.equal(highlight(SAMPLE, unknown), undefined);
});

t.test("a here-document ends at its word, whatever it holds", async (t) => {
  const after = '\n<span class="hljs-keyword">if</span>';
  for (const opening of ["<<'EOF'", '<<"EOF"', "<<-EOF", "<< \\EOF"])
    t.match(highlight(`cat ${opening}\nit's EOF\nEOFs\nEOF\nif`, "bash"), `EOFs\nEOF</span>${after}`, opening);
  for (const other of ["cat <<<word", "((a << b))", "echo $((1 << n))"])
    t.match(highlight(`${other}\nif`, "bash"), after, other);
});
