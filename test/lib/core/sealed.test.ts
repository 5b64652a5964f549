import t from "tap";
import { hashData } from "../../../lib/core/hash.ts";
import {
  allUnsealed,
  derivedUncachedWith,
  derived,
  hashWithSeals,
  sealed,
  sealedText,
  sealOf,
  together,
  unsealed,
} from "../../../lib/core/sealed.ts";

t.test("sealed contents are out of a plain hash, and in a hash with seals", async (t) => {
  const [one, two] = ["one", "two"].map((text) => ({ title: "Same", body: sealedText(text) }));
  t.equal(hashData(one), hashData(two));
  t.not(hashWithSeals(one), hashWithSeals(two));
});

t.test("a derived value changes with its parts, and is worked out only when opened", async (t) => {
  let runs = 0;
  const joined = (...texts) => derived(together(texts.map(sealedText)), (parts) => (runs++, parts.join("+")));
  const value = joined("a", "b");
  t.equal(sealOf(value), sealOf(joined("a", "b")));
  t.not(sealOf(value), sealOf(joined("a", "c")));
  t.equal(runs, 0);
  t.same([unsealed(value), unsealed(value), runs], ["a+b", "a+b", 1]);
});

t.test("sealed values among variables are opened, and the marks on the others stay", async (t) => {
  const mark = Symbol("slot");
  const repeated = (times) => derivedUncachedWith(sealed("a", "hash"), times, (text, count) => text.repeat(count));
  const { rows } = allUnsealed({ rows: [{ text: repeated(2), code: { [mark]: "listing" } }] });
  t.same([rows[0].text, rows[0].code[mark]], ["aa", "listing"]);
  t.not(sealOf(repeated(2)), sealOf(repeated(3)));
});
