// Code and command lines that stand in a comment.

import type { Rule } from "../../../../core/rule.ts";

export const CODE: Rule[] = [
  {
    name: "a prompt, a path or an option",
    pattern:
      /^(?:[$>%] |\$[({']|\.{0,2}\/\S|~\/|--?[a-z][\w-]*(?:[ ,=]|$)|"[a-z]:\\|>>>|%#|!|:[a-z]+ |\[[\w*.-]+\]$|=\w)/i,
    examples: ["$ feed", "./feed.sh", "--force does it"],
  },
  {
    name: "a usual command",
    pattern:
      /^sudo |^set [-+]\w+(?: \w+)?$|^(?:pip3?|npm|brew|apt(?:-get)?|chmod|ln|cd|gcc|g\+\+|echo|curl|wget) (?:-|install|\+|["'$./~]|\S+$)/i,
    examples: ["sudo feed", "pip install hens"],
  },
  {
    name: "a signature",
    pattern: /^[\w.!]+(?:\{[^{}]*\})?\(.*\) ?(?:::|->|=>|where |$)/i,
    examples: ["gear(n) -> Gear"],
  },
  {
    name: "a MATLAB signature",
    pattern: /^function (?:\[[\w, ]*\]|\w+) ?= ?\w+\(/i,
    examples: ["function [x, y] = gear(n)"],
  },
  {
    name: "an SQL statement",
    pattern: /^(?:select|create|alter|drop|insert|update|delete|grant|exec) .*;$/i,
    examples: ["select one from dual;"],
  },
  {
    name: "an interpreter's command line",
    pattern: /^(?:python[\d.]*|bash|sh|perl|ruby|node) \S+\.\w+/i,
    examples: ["python feed.py now"],
  },
  {
    name: "a command with an option and a quoted value",
    pattern: /^[a-z][\w-]*(?: --?[a-z]+)+ ["'$]/,
    examples: ['feedHens -barn "north"'],
  },
  {
    name: "a redirection, or a command with numbers as arguments",
    pattern: /^[a-z][\w-]* -.* (?:2>&1|> ?\/dev\/null)|^\w+,(?: \w+ ?,)? \d+, ?\d/i,
    examples: ["feed -a hens > /dev/null", "Click, Left , 679, 243"],
  },
  {
    name: "a class",
    pattern: /^(?:(?:public|private|internal|abstract) (?:\w+ )?class|namespace) [A-Z]/,
    examples: ["internal class Hen : Bird"],
  },
  {
    name: "an import",
    pattern:
      /^(?:import [\w.]+(?:$|;|,| as )|from [\w.]+ import |#?include ?[<"]|#?pragma |(?:use|using|package) [\w:.]+;)/i,
    examples: ["import os"],
  },
  {
    name: "an assignment",
    pattern: /^(?:(?:export|local|my|var|let|const|set) )?(?:[$@]?[\w.[\]]+|\[[\w, ~]+\]) ?[:+]?=(?!=)/i,
    examples: ["size = 3", "[x, y] = gear(n)"],
  },
  {
    name: "a call or a block",
    pattern:
      /^[\w.:$>-]+\(.*\)[;:]?$|^(?:def|function|sub|class) \w+ ?[({:]|^(?:if|for|while) ?\(.*[=<>;]|[{}]$|^[{}]|\w\((?:\w+, ?)?["'$].*\)$|[\]}] \| |^\(.*\)$|\);$|^\w+ [\w *]{0,20}[\w\]];$/i,
    examples: ["feed(hens);", "if (hungry) {"],
  },
  {
    name: "SQL in capitals, since these words are English too",
    pattern:
      /^(?:SELECT|INSERT INTO|DELETE FROM|UPDATE \S+ SET|(?:DROP|CREATE|ALTER|TRUNCATE) [A-Z]{3,}|EXEC(?:UTE)?|DECLARE|GRANT|USE|SET [A-Z@]+)\b(?! [a-z]+ [a-z]+ [a-z]+ )/u,
    examples: ["DROP TABLE hens"],
    counterexamples: ["Drop tables that are empty"],
  },
];
