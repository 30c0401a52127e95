import { posix } from "node:path";
import type { LinkLead } from "../../model/toolchain.js";

/** One spelling of an address: a leading slash, and no `index.html` or slash at its end. */
export const routeOf = (...parts: string[]): string =>
  posix
    .join("/", ...parts)
    .replace(/\/index\.html$|\.html$/, "")
    .replace(/(?<=.)\/$/, "") || "/";

export const isAtOrBelow = (route: string, top: string): boolean =>
  top === "/" || `${route}/`.startsWith(`${top}/`);

/** The addresses that a generator serves. */
export class Routes {
  readonly #leads = new Map<string, LinkLead>();
  readonly #ofFile = new Map<string, string>();
  readonly #open: string[] = [];

  /** Without `file`, the anchors of the page are not known. */
  add(route: string, file?: string): void {
    if (!this.#leads.has(route)) this.#leads.set(route, file === undefined ? "unknown" : { file });
    if (file !== undefined && !this.#ofFile.has(file)) this.#ofFile.set(file, route);
  }

  /** Code makes pages at and below this address. */
  open(route: string): void {
    this.#open.push(route);
  }

  of(file: string): string | undefined {
    return this.#ofFile.get(file);
  }

  /** What the first of these addresses to be served leads to. */
  find(...routes: string[]): LinkLead {
    const known = routes.map((route) => this.#leads.get(route)).find(Boolean);
    const isOpen = (route: string): boolean => this.#open.some((top) => isAtOrBelow(route, top));
    return known ?? (routes.some(isOpen) ? "unknown" : "missing");
  }

  /** What a relative address may mean on a page, which a host may serve with or without a final slash. */
  static from(page: string, path: string): string[] {
    return [routeOf(posix.dirname(page), path), routeOf(page, path)];
  }
}
