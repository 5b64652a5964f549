import t from "tap";
import { liftedPosts } from "../../../lib/model/date-folders.ts";

const post = (category) => ({ category, date: {} });
const homes = (pages, introduced = [], others = []) => [...liftedPosts(pages, introduced, others).values()];

t.test("posts leave the folders that only file them", async (t) => {
  t.same(homes(["a/2020", "a/2020/01/02", "2020-03", "b/_posts/x/2020"].map(post)), ["a", "a", "", "b"]);
  t.same(homes(["a/1234", "a/2020/trips", "a/12"].map(post)), []);
});

t.test("a folder with more than posts stays", async (t) => {
  t.same(homes([post("2020/01")], ["2020"]), ["2020"]);
  t.same(homes([post("2020")], [], ["2020/code"]), []);
  t.same(homes([post("2020"), { category: "2020" }]), []);
  t.same(homes([post("_posts"), { category: "_posts" }]), [""]);
});
