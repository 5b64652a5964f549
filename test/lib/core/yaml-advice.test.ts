import t from "tap";
import { parseYaml } from "../../../lib/core/yaml.ts";

t.test("the advice fits the fault", async (t) => {
  const cases = {
    "title: Docker: a primer\ndate: 2020-01-01": 'quote text that holds ": "',
    "title: a\ntitle: b": "give each key once",
    "check:\n\toff: x": "indent with spaces",
    "author: @ada": "starts with a symbol",
    "title: [WIP] Tides": "starts with a symbol",
    'title: "Hello" she said': "the whole text in quotes",
    'path: "C:\\scripts"': "backslash",
    'title: "Open\ndate: 2020': "close the quote",
    "tags: [a, b\ndate: 2020": "close the bracket",
    "title: a\ndate:2020\nb: c": "a space after the colon",
    "a:\n    b: 1\n  c: 2": "line up",
  };
  for (const [text, advice] of Object.entries(cases)) t.match(parseYaml(text).fault, advice, text);
});
