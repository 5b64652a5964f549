// Draws Mermaid blocks, and again when the theme changes. One that Mermaid cannot read stays code.
(() => {
  /** @type {{ initialize(options: object): void, render(id: string, text: string): Promise<{ svg: string }> }} */
  const mermaid = Reflect.get(window, "mermaid");
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const diagrams = [...document.querySelectorAll("pre[data-language=mermaid]")].map((code) => ({
    code,
    figure: Object.assign(document.createElement("figure"), { className: "diagram", dir: "ltr", tabIndex: 0 }),
    error: Object.assign(document.createElement("samp"), { className: "diagram-error" }),
  }));
  let count = 0;
  /**
   * A diagram shrinks no further than this share of its natural width, where Mermaid's 16 px text is about 10 px. A
   * wider one scrolls.
   */
  const SMALLEST_SCALE = 0.6;
  /** Mermaid's dark theme has slices that are nearly black. */
  const DARK_PIE = Object.fromEntries(
    Array.from({ length: 12 }, (_, at) => [`pie${at + 1}`, `hsl(${(210 + at * 150) % 360}, 65%, 72%)`]),
  );

  /** @param {string} name One of the site's variables, as a colour that Mermaid can work with. */
  function colourOf(name) {
    const probe = document.body.appendChild(document.createElement("span"));
    probe.style.color = `var(--${name})`;
    const { color } = getComputedStyle(probe);
    probe.remove();
    return color;
  }

  function themeOptions() {
    const isDark = (root.dataset["theme"] ?? (system.matches && "dark")) === "dark";
    const colours = {
      mainBkg: "muted-surface",
      actorBkg: "muted-surface",
      nodeBorder: "accent",
      actorBorder: "accent",
      clusterBkg: "surface",
      clusterBorder: "border",
      edgeLabelBackground: "background",
      lineColor: "muted",
      textColor: "text",
    };
    const themeVariables = Object.fromEntries(Object.entries(colours).map(([key, name]) => [key, colourOf(name)]));
    if (!isDark) return { theme: "default", themeVariables };
    const background = colourOf("background");
    const pie = {
      ...DARK_PIE,
      pieOpacity: "1",
      pieSectionTextColor: background,
      pieStrokeColor: background,
      pieOuterStrokeColor: background,
    };
    return { theme: "dark", themeVariables: { ...themeVariables, ...pie } };
  }

  async function draw() {
    const { fontFamily } = getComputedStyle(document.body);
    const options = { startOnLoad: false, securityLevel: "strict", suppressErrorRendering: true, fontFamily };
    mermaid.initialize({ ...options, ...themeOptions() });
    for (const { code, figure, error } of diagrams) {
      try {
        figure.innerHTML = (await mermaid.render(`site-diagram-${++count}`, code.textContent ?? "")).svg;
        const width = figure.querySelector("svg")?.viewBox.baseVal?.width ?? 0;
        figure.style.setProperty("--smallest-width", `${Math.round(width * SMALLEST_SCALE)}px`);
        code.replaceWith(figure);
      } catch (thrown) {
        error.textContent = thrown instanceof Error ? thrown.message : String(thrown);
        code.after(error);
      }
    }
  }

  // Mermaid's options are global, so one drawing waits for the other.
  let drawing = draw();
  const drawAgain = () => void (drawing = drawing.then(draw, draw));
  new MutationObserver(drawAgain).observe(root, { attributeFilter: ["data-theme"] });
  system.addEventListener("change", drawAgain);
})();
