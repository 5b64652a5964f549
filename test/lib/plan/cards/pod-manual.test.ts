import t from "tap";
import { podManualOf } from "../../../../lib/plan/cards/pod-manual.ts";

const pod = (...paragraphs) => podManualOf(`#!/usr/bin/perl\n\n${paragraphs.join("\n\n")}\n\n=cut\n\nrun();\n`);
const text = (words) => ({ parts: [{ text: words }] });

t.test("chapters become sections, without those that the page has elsewhere", async (t) => {
  t.same(pod("=head1 NAME", "a - b", "=head1 SEE ALSO\nOther.", "=head1 BUGS", "=head1 LICENSE", "MIT"), [
    { title: "See also", blocks: [text("Other.")] },
  ]);
  t.same(podManualOf("x = '=head1 A'\n"), []);
});

t.test("indented paragraphs are one block of code, as written", async (t) => {
  t.same(pod("=head1 Setup", "  [a]\n    B<user> root", "  b", "=head2 C<more>", "Text."), [
    { title: "Setup", blocks: [{ code: "[a]\n  B<user> root\n\nb" }] },
    { title: undefined, subtitle: "more", blocks: [text("Text.")] },
  ]);
});

t.test("named items are parameters, and the others bullets", async (t) => {
  const options = ["=over 4", "=item B<-v>", "Says\nmore.", "=item -q", "=back"];
  t.match(pod("=head1 OPTIONS", "First.", ...options, "=item *", "One", "=item 2. Two"), [
    { title: "Options", blocks: [text("First.")] },
    {
      parameters: [
        { name: "-v", text: "Says more." },
        { name: "-q", text: "" },
      ],
      blocks: [text("• One"), text("2. Two")],
    },
  ]);
});

t.test("formatting codes leave their words and links", async (t) => {
  t.same(
    pod("=head1 A", "B<C<aE<gt>b>> C<< $a->b >>X<c> L<it|perlpod> L<Home|https://a.example/>")[0].blocks[0].parts,
    [{ text: "a>b $a->b it " }, { text: "Home", link: "https://a.example/" }],
  );
});

t.test("code between the blocks, other formats and what passes the bound are left out", async (t) => {
  const foreign = ["=begin html", "<b>", "=end html", "=for comment\nhush"];
  t.same(pod("=head1 A", ...foreign, "One.", "=cut", "code();", "=pod", "Two.", "=head1 B", "x ".repeat(20_000)), [
    { title: "A", blocks: [text("One."), text("Two.")] },
  ]);
});

t.test("a chapter for a tool is folded", async (t) => {
  t.match(pod("=head1 MAGIC MARKERS", "  #%# family=auto"), [{ title: "Magic markers", folded: true }]);
});
