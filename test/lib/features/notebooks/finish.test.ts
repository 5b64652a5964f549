import t from "tap";
import { limitedHtml } from "../../../../lib/features/notebooks/finish.ts";

t.test("a saved output keeps what a page may hold", async (t) => {
  t.equal(
    limitedHtml(
      '<style>td{}</style><table id="t" onclick="a()"><tr><th></th><th>a</th></tr></table><script>a()</script>',
    ),
    "<table><tr><td></td><th>a</th></tr></table>",
  );
  t.equal(limitedHtml('<a href="javascript:a()">b</a></div></main>'), "<a>b</a>");
});

t.test("one that is all script leaves nothing", async (t) => {
  t.equal(limitedHtml("<div>\n<script>draw()</script></div>"), "");
});
