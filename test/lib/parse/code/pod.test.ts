import t from "tap";
import { plainPod, podSection, podSections } from "../../../../lib/parse/code/pod.ts";

const texts = (source) =>
  podSections(source).map(({ title, lines }) => [title, ...lines.map(({ text }) => text).filter(Boolean)]);

t.test("POD sections have their titles, levels and lines", async (t) => {
  const sections = podSections("print 1;\n=head1 B<NAME>\n\nup - Counts\n=head2 Author\nAda\n=cut\nexit;");
  t.same(sections, [
    {
      title: "NAME",
      level: 1,
      line: 2,
      lines: [
        { text: "", line: 3 },
        { text: "up - Counts", line: 4 },
      ],
    },
    { title: "Author", level: 2, line: 5, lines: [{ text: "Ada", line: 6 }] },
  ]);
  t.equal(podSection(sections, /^authors?\b/i), sections[1]);
  t.equal(podSection(sections, /^version/i), undefined);
});

t.test("borrowed POD loses its margin, and ends where its comment does", async (t) => {
  for (const source of [
    ": <<=cut\n=head1 NAME\n\nup\n  code\n=cut\necho",
    "# =head1 NAME\n#\n# up\n#   code\necho\n# more",
    '"""\n  =head1 NAME\n\n  up\n    code\n"""\nimport os',
    "=begin\n=head NAME\r\nup\r\n  code\r\n=end\nputs 1",
  ])
    t.same(texts(source), [["NAME", "up", "  code"]], source);
});

t.test("examples of POD, other formats and code are no sections", async (t) => {
  t.same(texts("=head1 A\n  =head1 B\n=begin html\n<p>\n=end html\nz\n=cut\n$a\n =b;\n=pod\n\ny"), [
    ["A", "  =head1 B", "z", "=pod", "y"],
  ]);
  t.same(texts('print "=head1 NAME";'), []);
});

t.test("formatting codes", async (t) => {
  t.equal(plainPod("B<I<Ada>> E<lt>a@b.exampleE<gt> C<< a > b >>"), "Ada <a@b.example> a > b");
});
