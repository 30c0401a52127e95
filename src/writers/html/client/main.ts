// What every page loads. Pages read and navigate without it.
import { addCopyButtons } from "./copy.js";
import { all, one } from "./dom.js";
import { load } from "./load.js";
import { followScrolling } from "./outline.js";
import type { OpenSearch } from "./search/dialog.js";
import { setUpSidebar } from "./sidebar.js";
import { linkTabs } from "./tabs.js";
import { setUpTheme } from "./theme.js";

const isTyping = (target: EventTarget | null): boolean =>
  target instanceof HTMLElement &&
  (target.isContentEditable || target.matches("input:not([type=radio]), textarea, select"));

function setUpSearch(): void {
  // Keys that are typed while the search loads are kept for it.
  let typed: string | undefined;
  const open = async (): Promise<void> => {
    if (typed !== undefined) return;
    typed = "";
    try {
      const openSearch = await load<OpenSearch>("docmend-search.js");
      openSearch(typed);
    } finally {
      typed = undefined;
    }
  };
  one(".search-button")?.addEventListener("click", open);
  addEventListener("keydown", (event) => {
    const isCommand = event.ctrlKey || event.metaKey;
    if (typed !== undefined && !isCommand && event.key.length === 1) typed += event.key;
    else if (isCommand ? event.key === "k" : event.key === "/" && !isTyping(event.target)) open();
    else return;
    event.preventDefault();
  });
}

function openDetailsForPrinting(): void {
  addEventListener("beforeprint", () => {
    const closed = all<HTMLDetailsElement>("article details:not([open])");
    for (const details of closed) details.open = true;
    const close = (): void => {
      for (const details of closed) details.open = false;
    };
    addEventListener("afterprint", close, { once: true });
  });
}

/** A link to a collapsed docstring opens it. */
function openTarget(): void {
  one(".docstring:target > header + details")?.setAttribute("open", "");
}

for (const event of ["load", "hashchange"]) addEventListener(event, openTarget);
setUpTheme();
linkTabs();
addCopyButtons();
setUpSearch();
setUpSidebar();
followScrolling();
openDetailsForPrinting();
