// Fills the version selector and the banner of each published page, and mends addresses on the 404 page.
// Pages of every age load this one copy, so it must keep working with all that docmend has ever published.
(() => {
  const script = document.currentScript;
  const top = new URL(".", script.src);
  const here = location.pathname.slice(top.pathname.length);

  const encode = (folder) => folder.split("/").map(encodeURIComponent).join("/");
  const urlOf = (folder) => (folder ? `${top.href}${encode(folder)}/` : top.href);

  function element(name, properties, ...children) {
    const node = Object.assign(document.createElement(name), properties);
    node.append(...children);
    return node;
  }

  /** The page's URL in a version, if that has it, with or without pretty URLs. */
  async function findPage(folder, page) {
    const stem = page.replace(/(^|\/)index\.html$|\.html$|\/$/, "");
    for (const address of new Set(stem === "" ? [page] : [page, `${stem}/`, `${stem}.html`])) {
      const url = urlOf(folder) + address;
      const response = await fetch(url, { method: "HEAD" }).catch(() => undefined);
      if (response?.ok) return url;
    }
    return undefined;
  }

  function selector(manifest, current, page) {
    const choices = manifest.versions
      .filter(({ kind, folder }) => kind !== "preview" || folder === current)
      .map(({ kind, folder }) => [
        folder,
        kind === "preview" ? folder.replace("previews/PR", "PR #") : folder,
      ]);
    if (manifest.stable) choices.unshift(["stable", `stable (${manifest.stable})`]);
    if (manifest.root) choices.unshift(["", "published"]);
    if (!choices.some(([folder]) => folder === current)) choices.unshift([current, current]);

    const options = choices.map(([folder, label]) => new Option(label, folder, false, folder === current));
    const select = element("select", {}, ...options);
    select.setAttribute("aria-label", "Version");
    select.addEventListener("change", async () => {
      const folder = select.value;
      const url = await findPage(folder, page());
      location.assign(url ? url + location.search + location.hash : urlOf(folder));
    });
    // Going back restores the choice that led away.
    addEventListener("pageshow", () => {
      select.value = current;
    });
    return select;
  }

  /** The banner's kind and first sentence, if this version needs one. */
  function notice(manifest, current) {
    const pullRequest = /^previews\/PR(\d+)$/.exec(current)?.[1];
    if (pullRequest) return ["preview", `This is a preview of pull request #${pullRequest}.`];
    const kind = manifest.versions.find(({ folder }) => folder === current)?.kind;
    const highest = manifest.versions.find((each) => each.kind === "release")?.folder;
    if (kind === "dev") return ["dev", "This is the documentation of the unreleased development version."];
    // The list runs from the highest version down.
    const rank = (name) => manifest.versions.findIndex(({ folder }) => folder === name);
    if (highest && rank(current) > rank(highest))
      return ["old", `This is the documentation of ${current}, an older version.`];
    return kind === "prerelease"
      ? ["dev", `This is the documentation of ${current}, a pre-release.`]
      : undefined;
  }

  function banner(manifest, current, page) {
    const [kind, sentence] = notice(manifest, current) ?? [];
    if (!kind) return "";
    const paragraph = element("p", { className: `docmend-banner docmend-banner-${kind}` }, sentence);
    const home = manifest.root ? "" : manifest.home;
    if (home === undefined || home === current) return paragraph;
    const label =
      home === "stable" ? `Go to the latest release, ${manifest.stable}.` : "Go to the published version.";
    const link = element("a", { href: urlOf(home) }, label);
    paragraph.append(" ", link);
    // Looking only when the link is about to be used spares every page view a request.
    link.addEventListener("click", async (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      const url = await findPage(home, page());
      location.assign(url ? url + location.hash : link.href);
    });
    return paragraph;
  }

  function fillSlots(manifest) {
    const current = decodeURIComponent(/^(previews\/)?[^/]*/.exec(here)[0]);
    // A builder's site may show another page without loading one, so there the address bar says which it is.
    const isBuilders = "docmendBase" in script.dataset;
    const page = () =>
      isBuilders
        ? location.pathname.slice(new URL(urlOf(current)).pathname.length)
        : (script.dataset.page ?? "");
    document.getElementById("docmend-versions")?.replaceChildren(selector(manifest, current, page));
    const paragraph = banner(manifest, current, page);
    if (paragraph) document.getElementById("docmend-banner")?.replaceChildren(paragraph);
    if (paragraph && isBuilders) makeClosable(paragraph, `docmend-banner-${current}`);
  }

  /** In another theme the banner floats over the page. Once closed, it stays so for the visit. */
  function makeClosable(paragraph, key) {
    const button = element("button", { type: "button", ariaLabel: "Close" }, "×");
    paragraph.prepend(button);
    button.addEventListener("click", () => paragraph.remove());
    try {
      if (sessionStorage.getItem(key)) paragraph.remove();
      button.addEventListener("click", () => sessionStorage.setItem(key, "closed"));
    } catch {
      // Storage is forbidden.
    }
  }

  /** A site's own scripts may add a canonical link. Ours holds for the page that was loaded, and for no later one. */
  function keepOneCanonicalLink() {
    const ours = document.querySelector("link[rel=canonical][data-docmend-auto]");
    if (!ours) return;
    const settle = () => {
      const theirs = document.querySelector("link[rel=canonical]:not([data-docmend-auto])");
      const isFirstPage = location.pathname.replace(/\/$/, "") === (top.pathname + here).replace(/\/$/, "");
      if (theirs && isFirstPage) theirs.href = ours.href;
      if (theirs) ours.remove();
    };
    new MutationObserver(settle).observe(document.head, { childList: true });
    settle();
  }

  /** A site's scripts may draw a page anew, with an image's address as it was written: without the version's folder. */
  function mendImages() {
    const base = script.dataset.docmendBase;
    const mend = ({ target }) => {
      const src = target.tagName === "IMG" ? (target.getAttribute("src") ?? "") : "";
      if (!/^\/(?!\/)/.test(src) || src.startsWith(base)) return;
      target.src = base + src.slice(src.startsWith(top.pathname) ? top.pathname.length : 1);
    };
    addEventListener("error", mend, true);
  }

  /** Forwards an address under an alias or a removed patch release, and offers the page where it still exists. */
  async function mendAddress(manifest) {
    const [, first, rest] = /^(previews\/[^/]*|[^/]*)\/?(.*)/.exec(here);
    const known = first === "stable" || manifest.versions.some(({ folder }) => encode(folder) === first);
    const series = known ? undefined : /^(v\d+(?:\.\d+)?)(?:\.\d+)*(?:\.post\d+)?$/.exec(first)?.[1];
    const alias = manifest.aliases.find(({ folder }) => folder === series);
    const forward = (url) => location.replace(url + location.search + location.hash);
    if (alias) return forward(urlOf(alias.target) + rest);
    if (!manifest.home) return;

    const inVersion = known || series || first.startsWith("previews/");
    const url = await findPage(manifest.home, inVersion ? rest : here);
    // An address with no version in it dates from before the site had versions.
    if (url && !inVersion) return forward(url);
    const offer = (href, text) =>
      document.querySelector("article")?.append(element("p", {}, element("a", { href }, text)));
    if (url) offer(url + location.hash, `This page in ${manifest.home}`);
    if (known) offer(`${top.href}${first}/`, `Start of ${decodeURIComponent(first)}`);
  }

  // A copy of one version, on a disk or another host, has no manifest and keeps its plain label.
  if (!location.protocol.startsWith("http") || !location.pathname.startsWith(top.pathname)) return;
  if ("docmendBase" in script.dataset) {
    keepOneCanonicalLink();
    mendImages();
  }
  fetch(new URL("docmend-versions.json", top), { cache: "no-cache" })
    .then((response) => (response.ok ? response.json() : undefined))
    .catch(() => undefined)
    .then((manifest) => {
      if (manifest?.version === 1) ("notFound" in script.dataset ? mendAddress : fillSlots)(manifest);
    });
})();
