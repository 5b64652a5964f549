import fc from "fast-check";
import t from "tap";
import { readNotebook } from "../../../../lib/features/notebooks/parse.ts";

const read = (data) => readNotebook(JSON.stringify(data));

t.test("cells come with their saved outputs", async (t) => {
  const outputs = [
    { output_type: "stream", text: ["10%\r", "100%\n"] },
    { data: { "image/png": "AAAA\nBB==", "text/plain": ["<Figure>"] } },
    { data: { "text/html": ["<b>1</b>"], "text/plain": "1" } },
    { data: { "image/png": '"><script>' } },
    { ename: "E", evalue: "v", traceback: ["\x1b[0;31mE\x1b[0m", "v"] },
  ];
  const cells = [
    { cell_type: "markdown", source: ["# Tides\n", "Plots them."] },
    { cell_type: "code", source: "plot()", outputs },
  ];
  t.same(read({ metadata: { kernelspec: { language: "R" } }, cells }), {
    language: "r",
    title: "",
    cells: [
      { kind: "markdown", source: "# Tides\nPlots them.", outputs: [] },
      {
        kind: "code",
        source: "plot()",
        outputs: [
          { kind: "text", text: "100%\n" },
          { kind: "image", mediaType: "image/png", base64: "AAAABB==", text: "<Figure>" },
          { kind: "html", html: "<b>1</b>", text: "1" },
          { kind: "error", text: "E\nv" },
        ],
      },
    ],
  });
});

t.test("format 3 reads the same way", async (t) => {
  const cells = [
    { cell_type: "heading", level: 2, source: ["Tides"] },
    { cell_type: "code", language: "python", input: ["1"], outputs: [{ text: ["1"] }] },
  ];
  t.match(read({ worksheets: [{ cells }] }), {
    language: "python",
    cells: [{ source: "## Tides" }, { source: "1", outputs: [{ text: "1" }] }],
  });
});

t.test("a damaged notebook never throws", async (t) => {
  t.equal(readNotebook('{"cells": ['), undefined);
  t.equal(read([]), undefined);
  const any = fc.jsonValue();
  const outputs = fc.array(fc.oneof(any, fc.record({ data: any, text: any })));
  const cell = fc.record({ cell_type: fc.constantFrom("code", "heading"), source: any, level: any, outputs });
  const holds = (cells, metadata) => read({ cells, metadata }).cells.every(({ source }) => typeof source === "string");
  t.doesNotThrow(() => fc.assert(fc.property(fc.array(cell, { maxLength: 3 }), any, holds), { seed: 1, numRuns: 40 }));
});

t.test("NaN and Infinity, as Python writes them, do not spoil a notebook", async (t) => {
  const source = 'print("NaN", -Infinity) # \\';
  const text = `{"cells": [{"cell_type": "code", "source": ${JSON.stringify(source)}, "y": [NaN, -Infinity, Infinity]}]}`;
  t.same(readNotebook(text).cells, [{ kind: "code", source, outputs: [] }]);
});
