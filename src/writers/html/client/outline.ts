import { lastAtOrBefore } from "../../../text/text.js";
import { all, one, reveal } from "./dom.js";

/** A section is being read once its heading is within this share of the window below the bars at the top. */
const READING_SHARE = 0.2;

/** Marks the section that is being read. */
export function followScrolling(): void {
  const list = one("#docmend-outline");
  const label = one(".outline > button > span");
  if (!list || !label) return;
  const entries = all<HTMLAnchorElement>("a", list).flatMap((link) => {
    const target = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    return target ? [{ link, target }] : [];
  });
  const topOf = (at: number): number => entries[at]?.target.getBoundingClientRect().top ?? 0;

  const find = (): HTMLAnchorElement | undefined => {
    const page = document.documentElement;
    const line =
      Number.parseFloat(getComputedStyle(page).scrollPaddingTop) +
      Math.min(scrollY, innerHeight * READING_SHARE);
    // Headings near the end never reach the line.
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= page.scrollHeight - 2;
    // A short section that the reader has jumped to wins over those that follow it.
    const asked = entries.findIndex(({ link }) => link.hash === location.hash);
    if (asked >= 0 && topOf(asked) >= 0 && (isAtEnd || topOf(asked) <= line)) return entries[asked]?.link;
    if (isAtEnd) return entries.at(-1)?.link;
    return topOf(0) > line ? undefined : entries[lastAtOrBefore(entries.length, topOf, line)]?.link;
  };

  let current: HTMLAnchorElement | undefined;
  const update = (): void => {
    const link = find();
    if (link === current) return;
    current?.removeAttribute("aria-current");
    current = link;
    label.textContent = link?.textContent ?? "";
    link?.setAttribute("aria-current", "location");
    if (link) reveal(link, list);
  };
  for (const event of ["scroll", "resize", "hashchange"]) addEventListener(event, update, { passive: true });
  update();

  list.addEventListener("toggle", () => current && reveal(current, list));
  list.addEventListener("click", () => list.matches(":popover-open") && list.hidePopover());
}
