import { escapeHtml } from "../../code/escape.js";
import { type Frame, isVersioned, type View } from "./frame.js";

function brand({ site, assets: { logo, darkLogo }, home }: Frame, { place }: View): string {
  const picture = (file: string | undefined, name: string): string =>
    file ? `<img class="${name}" src="${escapeHtml(place.link({ file }))}" alt="">` : "";
  const logos = picture(logo, darkLogo ? "logo only-light" : "logo") + picture(darkLogo, "logo only-dark");
  return `<a class="brand" href="${escapeHtml(place.root + home || "./")}">${logos}<span>${escapeHtml(site.config.sitename)}</span></a>`;
}

/** On a versioned site, the script that a deploy writes puts a selector in this element. */
function version({ site }: Frame): string {
  if (site.config.version === "none") return "";
  if (isVersioned(site))
    return `<div id="docmend-versions">${escapeHtml(site.version ?? site.publication?.folder ?? "")}</div>`;
  return site.version ? `<div class="version">${escapeHtml(site.version)}</div>` : "";
}

function repository({ site }: Frame): string {
  if (!site.repository || site.config.html.disable_git) return "";
  return `<a class="icon-button repository" href="${escapeHtml(site.repository.url)}" aria-label="Repository" title="Repository"></a>`;
}

export const header = (frame: Frame, view: View): string => `<header class="masthead">
<a class="skip" href="#docmend-content">Skip to the content</a>
<button class="icon-button menu-button" popovertarget="docmend-menu" aria-label="Menu"></button>
${brand(frame, view)}${version(frame)}
<button class="search-button" aria-label="Search" aria-keyshortcuts="/ Control+K Meta+K"><span>Search</span><kbd>/</kbd></button>
${repository(frame)}<button class="icon-button theme-button" aria-label="Dark theme" title="Switch theme"></button>
</header>
`;
