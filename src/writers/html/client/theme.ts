import { one } from "./dom.js";
import { recall, remember } from "./storage.js";

export function setUpTheme(): void {
  const button = one(".theme-button");
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = (): boolean => (dataset.theme ? dataset.theme === "dark" : system.matches);
  const show = (): void => button?.setAttribute("aria-pressed", String(isDark()));

  button?.addEventListener("click", () => {
    const dark = !isDark();
    // Choosing what the system has goes back to following the system.
    dataset.theme = dark === system.matches ? "" : dark ? "dark" : "light";
    remember("theme", dataset.theme);
    // From file://, Chromium now and then gives a page an empty storage. The window's name outlasts the page.
    if (location.protocol === "file:") window.name = `docmend-${dataset.theme}`;
    show();
  });
  const follow = (): void => {
    dataset.theme = recall("theme") ?? dataset.theme;
    show();
  };
  // The choice may have changed in another tab, or on a later page before the reader went back.
  addEventListener("storage", follow);
  addEventListener("pageshow", follow);
  system.addEventListener("change", show);
  show();
}
