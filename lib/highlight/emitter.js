// A highlight.js emitter that writes HTML directly. The built-in one builds a tree first, which takes a third of its
// time.

const SPECIAL = /[&<>"']/g;
/** @type {Record<string, string>} */
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#x27;" };

/** @type {Map<string, string>} */
const openings = new Map();

/** @param {string} scope Such as `title.class.inherited`, which gives `hljs-title class_ inherited__`. */
function openingOf(scope) {
  let opening = openings.get(scope);
  if (opening === undefined) {
    const classes = scope.split(".").map((name, at) => (at === 0 ? `hljs-${name}` : name + "_".repeat(at)));
    openings.set(scope, (opening = `<span class="${classes.join(" ")}">`));
  }
  return opening;
}

/** A class, since highlight.js calls `new` on it. */
export class Emitter {
  html = "";
  depth = 0;

  /** @param {string} text */
  addText(text) {
    let from = 0;
    for (SPECIAL.lastIndex = 0; SPECIAL.test(text); from = SPECIAL.lastIndex)
      this.html += text.slice(from, SPECIAL.lastIndex - 1) + ENTITIES[text.charAt(SPECIAL.lastIndex - 1)];
    this.html += text.slice(from);
  }

  /** @param {string} scope */
  openNode(scope) {
    this.html += openingOf(scope);
    this.depth++;
  }

  closeNode() {
    if (this.depth === 0) return;
    this.html += "</span>";
    this.depth--;
  }

  startScope = this.openNode;
  endScope = this.closeNode;

  /**
   * @param {Emitter} inner
   * @param {string | undefined} language
   */
  __addSublanguage(inner, language) {
    this.html += language ? `<span class="language-${language}">${inner.toHTML()}</span>` : inner.toHTML();
  }

  finalize() {}

  toHTML() {
    return this.html + "</span>".repeat(this.depth);
  }
}
