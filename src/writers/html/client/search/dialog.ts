import { plural } from "../../../../text/text.js";
import type { SectionRow } from "../../search/format.js";
import { element } from "../dom.js";
import { root } from "../load.js";
import { findSections, loadManifest, loadSection, queryWords, stemOf } from "./engine.js";
import { excerpt, marked } from "./excerpt.js";

/** `typed` is what the reader typed while the search was loading. */
export type OpenSearch = (typed: string) => void;

const RESULTS_AT_ONCE = 10;

function option([address, title, page, kind, text]: SectionRow, stems: readonly string[]): HTMLAnchorElement {
  const name = element(kind ? "code" : "strong", {}, ...marked(title, stems));
  const where = element("small", {}, [kind, page].filter(Boolean).join(" · "));
  const context = element("span", {}, ...marked(excerpt(text, stems), stems));
  return element(
    "a",
    { href: root + address, role: "option", tabindex: "-1" },
    name,
    " ",
    where,
    " ",
    context,
  );
}

/** A combobox: the focus stays in the field while the arrow keys move through the results. */
class SearchDialog {
  readonly field = element("input", {
    type: "search",
    role: "combobox",
    placeholder: "Search the documentation",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    "aria-label": "Search",
    "aria-controls": "docmend-results",
    "aria-expanded": "false",
  });
  readonly closer = element("button", {
    class: "icon-button search-close",
    "aria-label": "Close the search",
  });
  readonly list = element("div", { id: "docmend-results", role: "listbox", "aria-label": "Results" });
  readonly status = element("p", { role: "status" });
  readonly dialog = element(
    "dialog",
    { class: "search", "aria-label": "Search" },
    element("div", { class: "search-bar" }, this.field, this.closer),
    this.list,
    this.status,
  );

  /** What the list shows, and the sections still to show. */
  #results = { stems: [] as string[], waiting: [] as number[], isLoading: false };
  #selected = -1;
  #searching = Promise.resolve();

  constructor() {
    const { dialog, field, list } = this;
    field.addEventListener("input", () => this.#search());
    field.addEventListener("keydown", (event) => this.#onKey(event));
    list.addEventListener("scroll", () => this.#showMoreIfNeeded());
    dialog.addEventListener("click", ({ target }) => {
      if (target === dialog || (target as Element).closest("a, .search-close")) dialog.close();
    });
    document.body.append(dialog);
    loadManifest().catch(() => this.#fail());
  }

  open(typed: string): void {
    if (!this.dialog.open) this.dialog.showModal();
    this.field.select();
    if (typed === "") return;
    this.field.value = typed;
    this.#search();
  }

  #fail(): void {
    this.status.textContent = "The search index could not be loaded.";
  }

  #onKey(event: KeyboardEvent): void {
    const count = this.list.children.length;
    if (event.isComposing) return;
    if (event.key === "ArrowDown") this.#select(Math.min(this.#selected + 1, count - 1));
    else if (event.key === "ArrowUp") this.#select(Math.max(this.#selected - 1, 0));
    // A quick reader presses Enter before the results are there.
    else if (event.key === "Enter") this.#searching.then(() => this.#option()?.click());
    else if (event.key === "Escape") this.dialog.close();
    else return;
    event.preventDefault();
  }

  #option(): HTMLElement | undefined {
    return this.list.children[this.#selected] as HTMLElement | undefined;
  }

  #select(at: number): void {
    this.#option()?.removeAttribute("aria-selected");
    this.#selected = at;
    const chosen = this.#option();
    chosen?.setAttribute("aria-selected", "true");
    chosen?.scrollIntoView({ block: "nearest" });
    this.field.setAttribute("aria-activedescendant", chosen?.id ?? "");
    this.field.setAttribute("aria-expanded", String(chosen !== undefined));
  }

  #search(): void {
    this.#searching = this.#showResults(this.field.value).catch(() => this.#fail());
  }

  async #showResults(query: string): Promise<void> {
    const isEmpty = query.trim() === "";
    const waiting = isEmpty ? [] : await findSections(query);
    if (query !== this.field.value) return;
    const count = waiting.length;
    const results = { stems: queryWords(query).map(stemOf), waiting, isLoading: false };
    const options = await this.#nextOptions(results);
    if (query !== this.field.value) return;
    this.#results = results;
    this.list.replaceChildren(...options);
    this.#select(0);
    this.status.textContent = isEmpty
      ? ""
      : count > 0
        ? plural(count, "result")
        : `No results for “${query.trim()}”`;
    this.#showMoreIfNeeded();
  }

  async #nextOptions({ stems, waiting }: { stems: string[]; waiting: number[] }): Promise<HTMLElement[]> {
    const numbers = waiting.splice(0, RESULTS_AT_ONCE);
    const rows = await Promise.all(numbers.map(loadSection));
    return rows.flatMap((row, at) =>
      row ? Object.assign(option(row, stems), { id: `docmend-result-${numbers[at]}` }) : [],
    );
  }

  #showMoreIfNeeded(): void {
    const { list } = this;
    const results = this.#results;
    const isNearEnd = list.scrollHeight - list.scrollTop - list.clientHeight < 100;
    if (!isNearEnd || results.isLoading || results.waiting.length === 0) return;
    results.isLoading = true;
    this.#nextOptions(results).then(
      (options) => {
        if (results === this.#results) list.append(...options);
        results.isLoading = false;
      },
      () => this.#fail(),
    );
  }
}

export function createSearchDialog(): OpenSearch {
  const dialog = new SearchDialog();
  return (typed) => dialog.open(typed);
}
