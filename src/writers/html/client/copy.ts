import { all, element } from "./dom.js";

const SHOWN_MILLISECONDS = 1500;

/** What a reader would type: no prompts and no output. */
function inputOf(code: HTMLElement): string {
  const copy = code.cloneNode(true) as HTMLElement;
  for (const part of all(".prompt, .output", copy)) part.remove();
  return copy.textContent.trimEnd();
}

/** The clipboard API is absent on plain http://, and may be refused. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement as HTMLElement | null;
  const field = element("textarea", { class: "unseen" }, text);
  document.body.append(field);
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  focused?.focus({ preventScroll: true });
  return copied;
}

async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}

export function addCopyButtons(): void {
  for (const code of all(".code > pre > code")) {
    const button = element("button", { class: "icon-button copy", "aria-label": "Copy code", title: "Copy" });
    const status = element("span", { class: "copy-status", role: "status" });
    button.addEventListener("click", async () => {
      status.textContent = (await copyText(inputOf(code))) ? "Copied" : "Could not copy";
      setTimeout(() => status.replaceChildren(), SHOWN_MILLISECONDS);
    });
    code.parentElement?.after(status, button);
  }
}
