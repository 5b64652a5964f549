// What the site's classic scripts share through `window`. Browsers refuse modules on file://.

type SearchFacet = { key: string; label: string; names?: Record<string, string> };

/** `facets` holds its values for each facet, in the facets' order. */
type SearchRow = [title: string, url: string, description: string, path: string, text: string, facets: string[][]];

type Search = { facets: SearchFacet[]; find(query: string): SearchRow[] };

interface Window {
  MiniSearch: typeof import("minisearch").default;
  codeshelfSearchData: {
    facets: SearchFacet[];
    items: SearchRow[];
    /** The scripts that fill `texts`. */
    textFiles: string[];
    texts: [path: string, text: string][];
  };
  codeshelf: {
    loadScript(name: string): Promise<unknown>;
    part<Kind extends Element = HTMLElement>(parent: ParentNode, selector: string): Kind;
    fromTemplate(parent: ParentNode, selector: string): HTMLElement;
    openSearch?: () => Promise<Search>;
    startSuggestions?: (search: Search, form: HTMLFormElement) => void;
    startFinder?: (search: Search, form: HTMLFormElement, finder: HTMLElement) => void;
  };
}
