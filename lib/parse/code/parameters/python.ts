// Python's argparse, optparse and click.

import { parser } from "@lezer/python";
import { distinct } from "../../../core/collections.ts";
import { type Call, oneLine, type Parameter } from "./parameter.ts";

type Node = ReturnType<typeof parser.parse>["topNode"];
type Value = { node: Node; text: string };

/** `receiver.method(...)`. */
type Invocation = { node: Node; receiver: string; method: string; values: Value[]; keywords: Map<string, Value> };

const LARGEST = 200_000;

function childrenOf({ node, text }: Value): Value[] {
  const children: Value[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling)
    if (!/^(?:[,()[\]]|Comment)$/.test(child.name))
      children.push({ node: child, text: text.slice(child.from - node.from, child.to - node.from) });
  return children;
}

function invocationOf(node: Node, callee: string, list: Value): Invocation {
  const values: Value[] = [];
  const keywords = new Map<string, Value>();
  const children = childrenOf(list);
  for (const [at, child] of children.entries()) {
    if (children[at - 1]?.text === "=") keywords.set(children[at - 2]?.text ?? "", child);
    else if (child.text !== "=" && children[at + 1]?.text !== "=") values.push(child);
  }
  const dot = callee.lastIndexOf(".");
  return { node, receiver: callee.slice(0, Math.max(0, dot)), method: callee.slice(dot + 1), values, keywords };
}

/** Recovering from syntax errors can take the parser a long time, so it is told to give up at the first. */
function treeOf(source: string): ReturnType<typeof parser.parse> | undefined {
  try {
    return parser.configure({ strict: true }).parse(source);
  } catch {
    return undefined;
  }
}

/** Calls and decorators, in the order in which they are written. */
function invocationsIn(source: string): Invocation[] {
  const found: Invocation[] = [];
  treeOf(source)?.iterate({
    enter({ name, node, from, to }) {
      const { parent } = node;
      if (name !== "ArgList" || !parent || from - parent.from > 200) return;
      const callee = source.slice(parent.from, from).replace(/^@|\s/g, "");
      found.push(invocationOf(parent, callee, { node, text: source.slice(from, to) }));
    },
  });
  return found;
}

/** The text of a literal. Undefined for what only running the script would tell. */
function literalOf(value: Value | undefined): string | undefined {
  if (!value) return undefined;
  const { node, text } = value;
  if (/^(?:-?\d[\d._]*|True|False)$/.test(text)) return text;
  if (["ContinuedString", "ParenthesizedExpression"].includes(node.name)) {
    const parts = childrenOf(value).map(literalOf);
    return parts.includes(undefined) ? undefined : parts.join("");
  }
  const [, prefix = "", quote = ""] = (node.name === "String" && /^(\w*)("""|'''|"|')/.exec(text)) || [];
  if (!quote) return undefined;
  const inner = text.slice(prefix.length + quote.length, -quote.length);
  if (/r/i.test(prefix)) return inner;
  const escapes: Record<string, string> = { n: "\n", t: "\t", "\n": "", "\\": "\\", "'": "'", '"': '"' };
  return inner.replace(/\\([^])/g, (whole, char: string) => escapes[char] ?? whole);
}

function listOf(value: Value | undefined): string[] | undefined {
  const items = value && /^(?:Array|Tuple)Expression$/.test(value.node.name) ? childrenOf(value).map(literalOf) : [];
  return items.length === 0 || items.includes(undefined) ? undefined : (items as string[]);
}

/** argparse fills in `%(default)s`. Help with any other blank is left out. */
function filledIn(help: string | undefined, given: string | undefined): string | undefined {
  const filled = given === undefined ? help : help?.replace(/%\(default\)[sd]|%default/g, () => given);
  return filled === undefined || /%\(\w+\)|%default/.test(filled) ? undefined : oneLine(filled.replaceAll("%%", "%"));
}

function parameterOf({ values, keywords, method }: Invocation, command: string): Parameter[] {
  const literal = (key: string): string | undefined => literalOf(keywords.get(key));
  const names = values.length > 0 ? values.map(literalOf) : [literal("dest")];
  const isHidden = keywords.get("help")?.text.includes("SUPPRESS") === true || literal("hidden") === "True";
  if (names.includes(undefined) || isHidden) return [];
  const flags = names.filter((name) => name?.startsWith("-"));
  const type = keywords.get("type");
  const choice = type?.text.includes("Choice(") ? childrenOf(type)[1] : undefined;
  const takesNoValue =
    /^(?:store_(?:true|false|const)|count)$/.test(literal("action") ?? "") || keywords.has("is_flag");
  const given = takesNoValue ? undefined : (literal("default") ?? listOf(keywords.get("default"))?.join(" "));
  const mayBeAbsent = /^[?*]$|^-1$|REMAINDER/.test(literal("nargs") ?? keywords.get("nargs")?.text ?? "");
  const isPositional = flags.length === 0 && !mayBeAbsent && !(method === "argument" && keywords.has("default"));
  return [
    {
      name: `${command} ${flags.length > 0 ? flags.join(", ") : names[0]}`.trim(),
      type: /^(?:click\.|pathlib\.)?["']?(int|float|str|bool|Path|File)\b/i.exec(type?.text ?? "")?.[1]?.toLowerCase(),
      choices: listOf(choice ? childrenOf(choice)[0] : keywords.get("choices")),
      default: given === "" ? undefined : given?.replaceAll("\n", "\\n").replaceAll("\t", "\\t"),
      required: keywords.has("required") ? literal("required") === "True" : isPositional,
      help: filledIn(literal("help"), given),
    },
  ];
}

/** Follows each parser through the variables that hold it, since other libraries have an `add_argument` too. */
function parserParameters(invocations: Invocation[], source: string): Parameter[] {
  const parsers = new Map<string, { root: Invocation; command: string }>();
  const found: { root: Invocation; parameter: Parameter }[] = [];
  for (const invocation of invocations) {
    const { node, receiver, method, values } = invocation;
    const owner = parsers.get(receiver);
    const target = node.parent?.name === "AssignStatement" ? node.parent.firstChild : undefined;
    const variable = target ? source.slice(target.from, target.to) : "";
    const name = method === "add_parser" ? literalOf(values[0]) : "";
    if (/^(?:Argument|Option)Parser$/.test(method)) parsers.set(variable, { root: invocation, command: "" });
    else if (owner && name !== undefined && /^add_(?:\w+_group|subparsers|parser)$/.test(method))
      parsers.set(variable, { root: owner.root, command: `${owner.command} ${name}`.trim() });
    else if (owner && /^add_(?:argument|option)$/.test(method))
      found.push(...parameterOf(invocation, owner.command).map((parameter) => ({ root: owner.root, parameter })));
    else parsers.delete(variable);
    parsers.delete("");
  }
  // Of several parsers, only running the script would tell which one reads the command line.
  const isOne = distinct(found.map(({ root }) => root)).length === 1;
  const isParent = invocations.some(({ keywords }) => keywords.has("parents"));
  return found
    .filter(({ root }) => isOne && !(isParent && root.keywords.has("add_help")))
    .map(({ parameter }) => parameter);
}

/** Decorators such as `@click.option` on a function that is a command. */
function clickParameters(invocations: Invocation[], source: string): Parameter[] {
  const decorators = invocations.filter(({ node }) => node.name === "Decorator");
  const commands = decorators.filter(({ method }) => method === "command" || method === "group").slice(0, 100);
  const roots = commands.filter(({ receiver }) => receiver === "click" || receiver === "");
  const functionOf = ({ node }: Invocation): string => {
    const name = node.parent?.getChild("FunctionDefinition")?.getChild("VariableName");
    return name ? source.slice(name.from, name.to) : "";
  };
  const [root, rival] = roots;
  if (!root || rival) return [];
  return commands.flatMap((command) => {
    if (command !== root && command.receiver !== functionOf(root)) return [];
    const name =
      literalOf(command.values[0] ?? command.keywords.get("name")) ?? functionOf(command).replaceAll("_", "-");
    return decorators
      .filter(
        ({ node, method }) => node.parent?.from === command.node.parent?.from && /^(?:option|argument)$/.test(method),
      )
      .flatMap((decorator) => parameterOf(decorator, command === root ? "" : name));
  });
}

export function pythonCall(source: string): Call {
  const usesClick = /^(?:import|from) click\b/m.test(source);
  if (source.length > LARGEST || !(usesClick || /\.add_(?:argument|option)\b/.test(source))) return { parameters: [] };
  const invocations = invocationsIn(source);
  return { parameters: usesClick ? clickParameters(invocations, source) : parserParameters(invocations, source) };
}
