// Opens a gallery's pictures in PhotoSwipe, which is bundled above this code.
(() => {
  /** @typedef {import("photoswipe").default} Viewer */
  const { PhotoSwipe } = /** @type {{ PhotoSwipe: typeof import("photoswipe").default }} */ (
    /** @type {unknown} */ (window)
  );
  /** @type {<Kind extends Element = HTMLElement>(parent: ParentNode, selector: string) => Kind} */
  const part = (parent, selector) => /** @type {never} */ (parent.querySelector(selector));
  const gallery = part(document, ".album");
  const links = [...gallery.querySelectorAll("a")];
  const anchors = links.map((link) => `#${link.parentElement?.id}`);
  /** @type {Viewer | undefined} */
  let viewer;

  /** @param {HTMLAnchorElement} link */
  function slideOf(link) {
    const { src, naturalWidth, naturalHeight } = /** @type {HTMLImageElement} */ (part(link, "img"));
    // An SVG or AVIF file is its own thumbnail, and only the browser knows its shape.
    const width = Number(link.dataset["width"] ?? 1920);
    const height = Number(link.dataset["height"] ?? width * (naturalHeight / naturalWidth || 0.75));
    return { src: link.href, msrc: src, alt: link.textContent ?? "", width, height };
  }

  /** @param {Viewer} opened */
  function addCaption(opened) {
    const template = /** @type {HTMLTemplateElement} */ (part(document, "template.gallery-caption"));
    const caption = /** @type {HTMLElement} */ (template.content.children[0]?.cloneNode(true));
    opened.on("firstUpdate", () => {
      opened.element?.append(caption);
      opened.element?.setAttribute("aria-label", gallery.getAttribute("aria-label") ?? "");
      opened.element?.setAttribute("aria-modal", "true");
    });
    opened.on("change", () => {
      const link = links[opened.currIndex];
      part(caption, "span").textContent = link?.textContent ?? "";
      part(caption, "small").textContent = link?.dataset["date"] ?? "";
      part(caption, "a").setAttribute("href", link?.dataset["original"] ?? "");
    });
  }

  /** The address names the picture in view, so that it can be shared and Back closes the viewer. @param {Viewer} opened */
  function trackAddress(opened) {
    opened.on("change", () => history.replaceState(history.state, "", anchors[opened.currIndex]));
    opened.on("destroy", () => {
      viewer = undefined;
      if (history.state?.viewer) history.back();
      else if (anchors.includes(location.hash)) history.replaceState(null, "", location.href.replace(/#.*/, ""));
      links[opened.currIndex]?.focus();
    });
  }

  /** @param {number} index */
  function open(index) {
    const { close = "", zoom = "", previous = "", next = "" } = gallery.dataset;
    const opened = (viewer = new PhotoSwipe({
      dataSource: links.map(slideOf),
      index,
      bgOpacity: 1,
      // PhotoSwipe ignores keys during its opening and closing animation, so a quick key press would be lost.
      showHideAnimationType: "none",
      returnFocus: false,
      padding: { top: 0, right: 0, bottom: 48, left: 0 },
      closeTitle: close,
      zoomTitle: zoom,
      arrowPrevTitle: previous,
      arrowNextTitle: next,
    }));
    opened.on("keydown", ({ originalEvent: { key } }) => {
      if (key === "Home" || key === "End") opened.goTo(key === "Home" ? 0 : links.length - 1);
    });
    opened.on("loadComplete", ({ content }) => {
      const { element, index: at } = content;
      if (!(element instanceof HTMLImageElement) || links[at]?.dataset["width"] || !element.naturalWidth) return;
      const height = (content.width * element.naturalHeight) / element.naturalWidth;
      if (Math.abs(height - content.height) < 1) return;
      content.data.height = height;
      opened.refreshSlideContent(at);
    });
    addCaption(opened);
    trackAddress(opened);
    opened.init();
    opened.element?.focus();
  }

  function followAddress() {
    const index = anchors.indexOf(location.hash);
    if (index === -1) viewer?.close();
    else if (viewer) viewer.goTo(index);
    else open(index);
  }

  gallery.addEventListener("click", (event) => {
    const index = links.findIndex((link) => link.contains(/** @type {Node} */ (event.target)));
    if (index === -1 || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    history.pushState({ viewer: true }, "", anchors[index]);
    followAddress();
  });
  addEventListener("popstate", followAddress);
  followAddress();
})();
