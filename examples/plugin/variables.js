// @ts-check
// Puts values in place of {{name}} in pages, reports names that have none, and lists where each is used.

const PLACEHOLDER = /\{\{(\w+)\}\}/g;

/** docmend checks the options in docmend.yml against this JSON Schema, and fills in its defaults. */
export const optionsSchema = {
  type: "object",
  additionalProperties: false,
  required: ["values"],
  properties: {
    values: { type: "object", additionalProperties: { type: "string" } },
    severity: { enum: ["error", "warning"], default: "error" },
  },
};

const unknownVariable = {
  name: "unknown-variable",
  summary: "A page uses a variable that has no value",
  explanation: "Add the name under the plugin's `values` in docmend.yml, or correct it in the page.",
};

/** @type {import("docmend").PluginFactory<{ values: Record<string, string>; severity: "error" | "warning" }>} */
export default function variables({ values, severity }, { walk, startOf }) {
  /** The pages that use each variable. The factory is called for each run, so this starts empty. */
  const uses = new Map(Object.keys(values).map((name) => [name, new Set()]));

  /** @type {import("unified").Plugin<[], import("mdast").Root>} */
  const substitute = () => (tree, file) => {
    walk(tree, (node) => {
      if (node.type !== "text" && node.type !== "inlineCode") return;
      node.value = node.value.replace(PLACEHOLDER, (placeholder, name) =>
        uses.get(name)?.add(file.path) ? String(values[name]) : placeholder,
      );
    });
  };

  /** @type {import("docmend").Check["run"]} */
  function reportUnknown(site, findings) {
    for (const page of site.pages) {
      walk(page.tree, (node) => {
        if (node.type !== "text") return;
        const { file, line } = page.originOf(node) ?? { file: page.file, line: 1 };
        for (const [offset, text] of node.value.split("\n").entries()) {
          for (const [placeholder] of text.matchAll(PLACEHOLDER)) {
            findings.report({
              rule: unknownVariable.name,
              severity,
              message: `${placeholder} has no value`,
              help: `The variables are ${Object.keys(values).join(", ")}.`,
              ...startOf(file, line + offset),
            });
          }
        }
      });
    }
  }

  /** @type {import("docmend").Writer["write"]} */
  function listUses(_site, { emit }) {
    const entries = Array.from(uses, ([name, files]) => [name, [...files]]);
    emit("uses.json", `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
  }

  return {
    remark: [substitute],
    checks: [{ rules: [unknownVariable], run: reportUnknown }],
    writers: [{ name: "variables", write: listUses }],
  };
}
