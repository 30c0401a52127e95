import type { Code } from "mdast";
import type { Languages } from "../project/languages.js";
import type { Fence } from "../text/markup/fences.js";

const HIDDEN = /(?:#|\/\/)[ \t]{0,8}hide[ \t]{0,80}$/i;
const PROMPT = /^\s*(>>>|[a-z]*>|\$)( |$)/;
const OUTPUT_MARKER = /^(#|\/\/) ?output[ \t]*$/m;
const OPTION = /(?:^|[\s{;,])(title|tab|hl_lines)=(?:"([^"]*)"|'([^']*)'|([^\s}]+))/g;

/** Leaves out the lines that end in `# hide`. With a prompt goes all up to the next one. */
export function withoutHiddenLines(code: string): string {
  if (!/hide/i.test(code)) return code;
  let inHiddenExample = false;
  const shown = code.split("\n").filter((line) => {
    if (PROMPT.test(line)) inHiddenExample = HIDDEN.test(line);
    return !inHiddenExample && !HIDDEN.test(line);
  });
  return shown.join("\n").replace(/^\n+/, "").trimEnd();
}

/** `1,3-4` or `1 3-4`, within a block of `count` lines. */
function linesNamed(ranges: string, count: number): number[] {
  const lines = new Set<number>();
  for (const [, first, last = first] of ranges.slice(0, 1000).matchAll(/(\d+)(?:-(\d+))?/g))
    for (let line = Math.max(1, Number(first)); line <= Math.min(Number(last), count); line++)
      lines.add(line);
  return [...lines].sort((a, b) => a - b);
}

function readDisplayOptions(node: Code, info: string): void {
  let ranges = /(?:^|\s)\{([\d\s,-]+)\}/.exec(info)?.[1];
  for (const [, key, double, single, bare] of info.matchAll(OPTION)) {
    const value = double ?? single ?? bare;
    if (key === "hl_lines") ranges = value;
    else if (key) node.data = { ...node.data, [key]: value };
  }
  if (!ranges) return;
  const marked = [...linesNamed(ranges, node.value.split("\n").length), ...(node.data?.marked ?? [])];
  node.data = { ...node.data, marked };
}

/** Takes the likes of a doctest's flags out of a session. */
export function hideRunnerMarks(node: Code, languages: Languages): void {
  const { runnerMarks, prompt } = languages.ofFence(node.lang?.toLowerCase() ?? "")?.presentation ?? {};
  if (runnerMarks && prompt && node.value.includes(prompt.first))
    node.value = node.value.replace(runnerMarks, "");
}

/** Makes a fence what readers see: its language, title, marked lines and tab, without what a doctest hides. */
export function finishCode({ node, tag }: Fence, languages: Languages): void {
  // Options may stand where no language does.
  const hasNoLanguage = /^\w+=/.test(tag);
  const [language = "", attached = ""] = hasNoLanguage
    ? ["", node.lang ?? ""]
    : /[{;]/.test(tag)
      ? tag.split(/(?=\{)/)
      : [tag];
  const info = `${attached} ${node.meta ?? ""}`;
  const hidesOutput = /\boutput\s*=\s*false\b/.test(`${node.lang} ${info}`);
  if (node.lang && language !== node.lang && !language.startsWith("{")) node.lang = language;

  node.value = node.data?.shown ?? node.value;
  hideRunnerMarks(node, languages);
  const mayHide = hidesOutput || node.value.includes("hide");
  if (mayHide && languages.ofFence(tag)?.mayHoldDoctests?.(node.value, `${tag} ${info}`, true)) {
    const marker = hidesOutput ? OUTPUT_MARKER.exec(node.value) : null;
    node.value = withoutHiddenLines(marker ? node.value.slice(0, marker.index).trimEnd() : node.value);
  }
  const { name, doctestFence, presentation: { prompt } = {} } = languages.ofFence(tag) ?? {};
  if (doctestFence?.exclusive && doctestFence.tag === tag)
    node.lang = prompt && `\n${node.value}`.includes(`\n${prompt.first}`) ? prompt.fence : name;
  if (info.length > 1) readDisplayOptions(node, info);
}
