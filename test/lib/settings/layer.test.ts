import t from "tap";
import { validate } from "../../../lib/settings/layer.ts";

const faultsIn = (given) => validate(given, { path: "c.yaml", text: "", folder: "", siteWide: true }).faults;

t.test("a fault says what the value must be", async (t) => {
  t.same(
    faultsIn({ pageSize: 1.5, feedSize: 0, languages: { x: { blockComments: [["/*"]] } } }).map(
      ({ message }) => message,
    ),
    [
      '"pageSize" must be a whole number',
      '"feedSize" must be 1 or more',
      '"languages.x.blockComments.0" has the wrong number of items',
    ],
  );
});

t.test("a fault names its key, and says whether it is a file outside the source", async (t) => {
  t.same(
    faultsIn({ draft: "maybe", css: "../a.css" }).map(({ keys, isOutside }) => [keys, isOutside]),
    [
      [["draft"], undefined],
      [["css"], true],
    ],
  );
});
