// Copy, on every listing and every block of code.
(() => {
  /** @param {HTMLElement} button */
  async function copy(button) {
    const code = button.closest(".listing, .copyable")?.querySelector("pre");
    if (!code) return;
    try {
      await navigator.clipboard.writeText(code.textContent ?? "");
    } catch {
      // Plain http has no clipboard API.
      getSelection()?.selectAllChildren(code);
      if (!document.execCommand("copy")) return;
    }
    const label = (button.dataset["label"] ??= button.textContent ?? "");
    button.textContent = button.dataset["done"] ?? label;
    setTimeout(() => (button.textContent = label), 1500);
  }

  addEventListener("DOMContentLoaded", () => {
    if (!document.querySelector("template.copy-block")) return;
    for (const block of document.querySelectorAll("main pre:has(> code)")) {
      if (block.closest(".listing, .mermaid") || block.querySelector(".mermaid")) continue;
      const frame = window.codeshelf.fromTemplate(document, "template.copy-block");
      block.before(frame);
      frame.prepend(block);
    }
  });
  addEventListener("click", ({ target }) => {
    if (target instanceof HTMLElement && target.matches(".copy")) void copy(target);
  });
})();
