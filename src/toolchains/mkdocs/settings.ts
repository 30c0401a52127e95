import { posix } from "node:path";
import { field, isMapping, items } from "../../base/untyped.js";
import { isPage } from "../../formats/markdown/names.js";
import type { ConfigInput, PageEntry } from "../../model/config/schema.js";
import { refusal } from "../../project/config/refusal.js";
import type { SourceFile } from "../../text/source-file.js";
import { YamlFile } from "../../text/yaml-file.js";

type Path = readonly PropertyKey[];

/** Reads the settings of mkdocs.yml that docmend also has. Tags that need Python are passed over. */
export class MkDocsReader {
  /** What could not be carried over. */
  readonly notes: string[] = [];
  readonly #yaml: YamlFile;

  constructor(file: SourceFile) {
    this.#yaml = new YamlFile(file, { foreignTags: true });
    if (this.#yaml.value === undefined) throw refusal(this.#yaml.problems, file);
  }

  /** `folder` holds mkdocs.yml, and is relative to the project's root. */
  read(folder: string): ConfigInput {
    const { value } = this.#yaml;
    const text = (key: string): string | undefined => this.#text(field(value, key), [key]);
    const pages = this.#entries(field(value, "nav"), ["nav"]);
    const assets = ["extra_css", "extra_javascript"]
      .flatMap((key) =>
        items(field(value, key)).map((item, at) => this.#text(field(item, "path") ?? item, [key, at]) ?? ""),
      )
      .filter((path) => /\.(css|js)$/.test(path));
    const html = {
      ...(field(value, "use_directory_urls") === false && { prettyurls: false }),
      ...(assets.length > 0 && { assets }),
    };
    if (field(value, "INHERIT"))
      this.#note(["INHERIT"], "the settings of the inherited file are not translated");
    if (field(value, "plugins")) this.#note(["plugins"], "MkDocs plugins are not carried over");
    return {
      sitename: text("site_name"),
      authors: text("site_author"),
      source: posix.join(folder, text("docs_dir") ?? "docs").replace(/\/$/, ""),
      pages: pages.length > 0 ? pages : undefined,
      html: Object.keys(html).length > 0 ? html : undefined,
    };
  }

  #note(path: Path, remark: string): void {
    const { file, line } = this.#yaml.locate(path);
    this.notes.push(`${file}:${line}: ${remark}.`);
  }

  /** For `!ENV [NAME, default]` that is the default. */
  #text(value: unknown, path: Path): string | undefined {
    const tag = this.#yaml.tag(path);
    if (tag === "!ENV" && Array.isArray(value) && value.length > 1) return String(value.at(-1));
    if (tag !== undefined && !tag.endsWith(":str")) {
      this.#note(path, "only MkDocs can compute this value, so it is left out");
      return undefined;
    }
    if (typeof value === "object" || value === undefined) return undefined;
    return typeof value === "string" ? value : (this.#yaml.spelling(path) ?? String(value));
  }

  #page(value: unknown, path: Path): string | undefined {
    const target = this.#text(value, path);
    if (target === undefined) return undefined;
    if (isPage(target) && !/^([a-z][\w+.-]*:|\/|\.\.\.|!)|\*/i.test(target)) return posix.normalize(target);
    this.#note(path, `"${target}" is not a page of this site, so the navigation leaves it out`);
    return undefined;
  }

  #titled(title: string, value: unknown, path: Path): PageEntry[] {
    if (typeof value === "object" && this.#yaml.tag(path) === undefined) {
      const children = this.#entries(value, path);
      return children.length > 0 ? [{ [title]: children }] : [];
    }
    const page = this.#page(value, path);
    if (page === undefined) return [];
    // The short form with this title would read as the long one.
    return [title === "page" ? { page, title } : { [title]: page }];
  }

  #entries(value: unknown, path: Path): PageEntry[] {
    if (isMapping(value))
      return Object.entries(value).flatMap(([title, inner]) => this.#titled(title, inner, [...path, title]));
    if (Array.isArray(value) && this.#yaml.tag(path) === undefined)
      return value.flatMap((item, at) => this.#entries(item, [...path, at]));
    const page = this.#page(value, path);
    return page === undefined ? [] : [page];
  }
}
