// Download for a site opened from disk, where browsers ignore the `download` attribute and scripts cannot read files.
// The bytes come from the listing, or else from a script that holds them.
(() => {
  /**
   * @param {HTMLAnchorElement} link
   * @param {Blob} bytes
   */
  function save(link, bytes) {
    const href = URL.createObjectURL(bytes);
    const download = decodeURIComponent(link.pathname.replace(/.*\//, ""));
    Object.assign(document.createElement("a"), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  /** @param {BlobPart} part With any other type, a browser may add an extension to the name. */
  const blobOf = (part) => new Blob([part], { type: "application/octet-stream" });

  /** @param {HTMLAnchorElement} link `data-form` says how the file differs from its listing. */
  function fromListing(link) {
    const form = link.dataset["form"]?.split(" ");
    const listed = link.closest(".listing")?.querySelector("pre")?.textContent;
    if (!form || typeof listed !== "string") return undefined;
    const lines = form.includes("unended") ? listed.slice(0, -1) : listed;
    const bytes = blobOf(
      (form.includes("bom") ? "\ufeff" : "") + (form.includes("crlf") ? lines.replaceAll("\n", "\r\n") : lines),
    );
    // A site's own templates may have changed the listing.
    return bytes.size === Number(link.dataset["size"]) ? bytes : undefined;
  }

  addEventListener("click", (event) => {
    const link = event.target;
    if (location.protocol !== "file:" || !(link instanceof HTMLAnchorElement && link.matches("[download]"))) return;
    const [bytes, src] = [fromListing(link), link.dataset["bytes"]];
    if (bytes || src) event.preventDefault();
    if (bytes) save(link, bytes);
    else if (src) {
      const script = Object.assign(document.createElement("script"), { src });
      script.onerror = () => location.assign(link.href);
      script.onload = () => {
        save(link, blobOf(Uint8Array.from(atob(script.dataset["bytes"] ?? ""), (char) => char.charCodeAt(0))));
        script.remove();
      };
      document.head.append(script);
    }
  });
})();
