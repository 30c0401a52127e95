import type { Extension } from "./extension.js";

const ENTRY = /^ {0,3}([\w-]+):(?!\/\/)(.*)$|^(?: {4}|\t)(.*)$/;

/** MkDocs also takes `key: value` lines at the top for front matter, and lets YAML end in three dots. */
export const metaData: Extension = {
  rewrite(lines, out) {
    const [fenced, closer] = /^---[ \t]*\n.*?\n(---|\.\.\.)[ \t]*$/ms.exec(out.source.text) ?? [];
    if (fenced && closer === "..." && out.source.text.startsWith(fenced)) {
      const start = fenced.lastIndexOf("...");
      out.replace({ start, end: start + closer.length }, "---");
    }
    const values = new Map<string, string>();
    let [name, end] = ["", -1];
    for (const line of lines) {
      const [entry, key, value, more] = ENTRY.exec(line.text) ?? [];
      name = key?.toLowerCase() ?? name;
      if (entry === undefined || name === "" || line.start !== end + 1) break;
      values.set(name, `${values.get(name) ?? ""} ${(value ?? more ?? "").trim()}`.trim());
      end = line.end;
    }
    if (end > 0) out.replace({ start: 0, end }, `---\n${JSON.stringify(Object.fromEntries(values))}\n---`);
  },
};
