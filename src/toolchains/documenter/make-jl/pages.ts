import { posix } from "node:path";
import { itemsOf, textOf, type Value } from "../../../languages/julia/values/value.js";
import type { PageEntry } from "../../../model/config/schema.js";
import type { Key, Settings } from "./settings.js";

/** Turns Documenter's `pages` into ours. */
export class PageReader {
  /** The paths of the pages that were read, relative to the source folder. */
  readonly listed = new Set<string>();
  /** Some entry could not be read. */
  isPartial = false;

  constructor(
    private readonly settings: Settings,
    private readonly isGenerated: (page: string) => boolean,
  ) {}

  list(items: readonly Value[], key: Key): PageEntry[] {
    const entries: PageEntry[] = [];
    for (const item of items) this.#add(item, entries, key, false);
    return entries;
  }

  #add(value: Value, entries: PageEntry[], outer: Key, hidden: boolean): void {
    if (value.kind === "call" && value.name === "hide" && value.items[0]) {
      // With a second argument the page itself stays in sight, and those below it are hidden.
      const [page, below] = value.items;
      this.#add(page, entries, outer, hidden || !below);
      for (const child of itemsOf(below)) this.#add(child, entries, outer, true);
      return;
    }
    const [heading, target] = value.kind === "pair" ? value.items : [undefined, value];
    const title = textOf(heading);
    if (heading && title === undefined)
      this.settings.warn(
        "pages",
        heading,
        "only a running Julia could compute this title, so the page's own is used",
      );
    const key = [...outer, entries.length];
    if (target.kind !== "list") {
      const entry = this.#page(target, title, hidden);
      if (entry) this.settings.place([...outer, entries.push(entry) - 1], target);
    } else if (hidden || title === undefined)
      for (const child of target.items) this.#add(child, entries, outer, hidden);
    else {
      const children = this.list(target.items, [...key, title]);
      if (children.length > 0)
        this.settings.place([...outer, entries.push({ [title]: children }) - 1], value);
    }
  }

  #page(value: Value, title: string | undefined, hidden: boolean): PageEntry | undefined {
    const written = textOf(value);
    if (written === undefined) {
      this.isPartial = true;
      this.settings.computed("pages", value);
      return undefined;
    }
    const page = posix.normalize(written);
    if (this.isGenerated(page)) {
      const message = `${page} is not in the repository, and only a running Julia could tell whether make.jl writes it, so it is left out`;
      this.settings.warn(
        "pages",
        value,
        message,
        "Commit the page, or write it in a step before docmend runs.",
      );
      return undefined;
    }
    this.listed.add(page);
    if (hidden) return { page, ...(title !== undefined && { title }), hidden };
    return title === undefined ? page : title === "page" ? { page, title } : { [title]: page };
  }
}
