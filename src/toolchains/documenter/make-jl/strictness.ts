// Which faults stop Documenter. Where the script's text cannot tell, the lenient reading raises no false error.
import { type Call, itemsOf, truthOf, type Value } from "../../../languages/julia/values/value.js";
import { isCall, nameOf, symbolOf } from "./literals.js";
import type { Settings } from "./settings.js";

// What `Documenter.except` takes its arguments from.
const ERROR_CLASSES = [
  ...[
    "autodocs_block",
    "cross_references",
    "docs_block",
    "doctest",
    "eval_block",
    "example_block",
    "footnote",
  ],
  ...["linkcheck", "linkcheck_remotes", "meta_block", "missing_docs", "parse_error", "setup_block"],
  // Those of DocumenterCitations and DocumenterInterLinks.
  ...["citations", "bibliography_block", "external_cross_references"],
];

function readWarnonly(value: Value | undefined, settings: Settings): void {
  const branches = (value?.kind === "computed" && value.branches) || [];
  const lenient = branches.find((each) => truthOf(each)) ?? branches.find((each) => each.kind !== "scalar");
  if (lenient) readWarnonly(lenient, settings);
  else if (isCall(value, "except")) {
    const kept = value.items.map(symbolOf);
    const demoted = ERROR_CLASSES.filter((name) => !kept.includes(name));
    settings.read("warnonly", value, () => (kept.includes(undefined) ? undefined : demoted));
  } else if (value?.kind === "scalar") settings.read("warnonly", value, truthOf);
  else if (value) {
    // Another plugin's class of errors has no rule here.
    const items = itemsOf(value).filter((item) => ERROR_CLASSES.includes(symbolOf(item) ?? "doctest"));
    settings.readList("warnonly", { ...value, kind: "list", items }, symbolOf);
  }
}

/** Before version 1, only what `strict` lists is an error. A wrong doctest stays one here. */
function readStrict(strict: Value | undefined, call: Call, settings: Settings): void {
  if (strict?.kind === "computed" || strict?.kind === "name" || truthOf(strict)) return;
  const listed = (isCall(strict, "except") ? strict.items : itemsOf(strict)).map(symbolOf);
  const isDemoted = (name: string): boolean =>
    isCall(strict, "except") ? listed.includes(name) : !listed.includes(name) && name !== "doctest";
  settings.set("warnonly", ERROR_CLASSES.filter(isDemoted), strict ?? call);
}

/** Documenter checks nothing under a value that it does not know, such as `:exported`. */
function readCheckdocs(call: Call, settings: Settings): void {
  const [written, ignored] = ["checkdocs", "checkdocs_ignored_modules"].map((key) => call.keywords.get(key));
  const name = written ? symbolOf(written) : "all";
  if (written && name === undefined) settings.computed("checkdocs", written);
  settings.readList("checkdocs_ignored_modules", ignored, nameOf);
  const isKnown = ["all", "exports", "public"].includes(name ?? "") && itemsOf(ignored).every(nameOf);
  settings.set("checkdocs", isKnown ? name : "none", written ?? call);
}

/** `project` is the text of docs/Project.toml. */
export function readStrictness(call: Call, project: string, settings: Settings): void {
  const { keywords } = call;
  if (settings.values.modules) readCheckdocs(call, settings);
  const isOld = keywords.has("strict") || /^Documenter *= *"([ ,~^=]*0\.[\d.]+)+"/m.test(project);
  if (isOld && !keywords.has("warnonly")) readStrict(keywords.get("strict"), call, settings);
  else readWarnonly(keywords.get("warnonly"), settings);
}
