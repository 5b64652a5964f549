import t from "tap";
import { problemsOf } from "../../../../../lib/core/problem.ts";
import { withValues } from "../../../../../lib/features/gemini/values.ts";
import { htmlOf, markdownOf, withStandIns } from "../../../../../lib/features/liquid/place-values.ts";
import { liquidRenderer } from "../../../../../lib/features/liquid/io/render.ts";

const render = liquidRenderer();
const SNIPPETS = { self: '{% include "self" %}', faulty: "\n{{ 1 | nope }}" };

function run(text, scope = {}) {
  const include = (path) => ({ path, text: SNIPPETS[path], line: 1 });
  return render({ path: "a.md", text, line: 10 }, { scope, months: ["Januar"], include });
}

const plain = (text, scope) =>
  run(text, scope)
    .pieces.map((piece) => piece.text)
    .join("");

function faults(text, scope) {
  const listed = (problems) => problems.map((each) => `${each.path}:${each.line} ${each.severity}: ${each.message}`);
  try {
    return listed(run(text, scope).problems).join("\n");
  } catch (thrown) {
    return listed(problemsOf(thrown)).join("\n");
  }
}

t.test("Liquid runs without the clock or the time zone", async (t) => {
  t.equal(plain('{{ "2025-01-05T23:30:00-08:00" | date: "%a %-d. %B %Y, %I:%M %p" }}'), "Sun 5. Januar 2025, 11:30 PM");
  t.match(faults('{{ "now" | date: "%Y" }}'), /^a.md:10 error: .*every build/);
  t.equal(plain('{% if n == "2" %}{{ list }}{% endif %}', { n: 2, list: ["a", "b"] }), "a, b");
  t.equal(plain("{% for n in (1..5) %}{% if n == 3 %}{% break %}{% endif %}{{ n }}{% endfor %}"), "12");
  t.equal(plain("{% raw %}{{ a }}{% endraw %}{{ a.constructor }}", { a: {} }), "{{ a }}");
});

t.test("a mistake is named with its file and line", async (t) => {
  t.match(faults("\n{{ a | upcas }}"), /^a.md:11 error: there is no filter "upcas"; .*upcase/);
  t.match(faults("{% if a %}"), /^a.md:10 error: this is not Liquid/);
  t.match(faults("{% if a %}{% asign b = 1 %}{% endif %}"), /there is no tag "asign" here; .*assign/);
  t.match(faults('{% include "faulty" %}'), /^faulty:2 error: .*\(included by a.md\)$/);
  t.match(faults("{{ a }}", { a: { b: 1 } }), /^a.md:10 error: this is a map/);
  t.match(faults("{{ typo }} {{ other | default: 1 }}"), /^a.md:10 warning: {{ typo }} has no value[^\n]*$/);
});

t.test("depth, size and memory are bounded", async (t) => {
  t.match(faults('{% include "self" %}'), /^self:1 error: tags nest deeper/);
  t.match(faults("{% for n in (1..9) %}{{ a }}{% endfor %}", { a: "x".repeat(1e6) }), /error: the text grows past/);
  t.match(faults("{% for n in (1..999999999) %}{% endfor %}"), /error: the page's lists and texts pass/);
});

t.test("a value is text in each format", async (t) => {
  const piecesOf = (text, v) => run(text, { v }).pieces;
  t.equal(markdownOf(piecesOf("[a]({{ v }})", "javascript:b()")), "[a](./javascript:b%28%29)");
  t.equal(markdownOf(piecesOf("> ```\n> {{ v }}\n> ```", "a\nb")), "> ```\n> a\n> b\n> ```");
  t.equal(markdownOf(piecesOf("> ```\n> {{ v }}\n> ```\n\nc", "```")), "> ``````\n> ```\n> ``````\n\nc");
  t.equal(htmlOf(piecesOf("<p class={{ v }}>", 'a b">')), "<p class=a&#32;b&#34;&#62;>");
  t.equal(
    withValues(withStandIns(piecesOf("{{ v }}\n=> {{ v }} {{ v }}\n", "# a\nb"))),
    " # a b\n=> #%20a%0Ab # a b\n",
  );
});
