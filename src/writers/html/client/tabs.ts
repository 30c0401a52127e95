import { all } from "./dom.js";
import { recall, remember } from "./storage.js";

const MOST_CHOICES = 20;

/** Choosing a tab chooses those of the same name, on this page and on later ones. */
export function linkTabs(): void {
  const inputs = all<HTMLInputElement>(".tabs > label > input");
  const choose = (name: string): void => {
    // In reverse, so that the first of two tabs with one name wins.
    for (const input of inputs.toReversed()) if (input.value === name) input.checked = true;
  };
  // Oldest first: sites have several sets of tabs, such as systems and languages.
  const choices = (): string[] => recall("tabs")?.split("\n") ?? [];
  for (const name of choices()) choose(name);

  // A link to a tab, or to something inside one, opens it.
  const reveal = (): void => {
    const target = document.querySelector(":target");
    for (const input of inputs)
      if (input === target || (target && input.parentElement?.nextElementSibling?.contains(target)))
        input.checked = true;
    if (target?.closest(".tabs")) target.scrollIntoView();
  };
  addEventListener("hashchange", reveal);
  addEventListener("load", reveal);

  for (const input of inputs) {
    input.addEventListener("change", () => {
      const before = input.getBoundingClientRect().top;
      choose(input.value);
      input.checked = true;
      // Groups above this one may have changed their height.
      scrollBy(0, input.getBoundingClientRect().top - before);
      const others = choices().filter((name) => name !== input.value);
      remember("tabs", [...others.slice(-MOST_CHOICES), input.value].join("\n"));
    });
  }
}
