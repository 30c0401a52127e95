// Added to each page that `docmend serve` sends: it reloads the page, and shows findings over it.
import { element } from "../../../writers/html/client/dom.js";
import { EVENTS_PATH, STYLE_PATH, type Status } from "../protocol.js";

const revision = document.currentScript?.dataset.revision;
const CLOSED_KEY = "docmend-closed-problems";

// A shadow root keeps the site's styles and the panel's apart.
const host = element("aside", { id: "docmend-problems", "aria-label": "Findings" });
const shadow = host.attachShadow({ mode: "open" });
const style = element("link", { rel: "stylesheet", href: STYLE_PATH });

/** Errors open the panel, unless the reader has closed it on these very ones. */
function show(problems: Status["problems"]): void {
  if (!problems) {
    host.remove();
    return;
  }
  const { summary, hasErrors, details } = problems;
  const list = element("div", { tabindex: "0" });
  list.innerHTML = details.map((html) => `<pre>${html}</pre>`).join("");
  const title = element("summary", {}, summary);
  const panel = element("details", { class: hasErrors ? "errors" : "warnings" }, title, list);
  panel.open = hasErrors && sessionStorage.getItem(CLOSED_KEY) !== list.textContent;
  title.addEventListener("click", () =>
    sessionStorage.setItem(CLOSED_KEY, panel.open ? list.textContent : ""),
  );
  shadow.replaceChildren(style, panel);
  document.body.append(host);
}

let events: EventSource | undefined;

/** A browser allows six connections to a host, so a tab that is out of sight gives its own up. */
function listenWhileVisible(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(EVENTS_PATH);
  events.onmessage = ({ data }) => {
    const status: Status = JSON.parse(data);
    if (status.revision === revision) show(status.problems);
    else location.reload();
  };
}

document.addEventListener("visibilitychange", listenWhileVisible);
listenWhileVisible();
