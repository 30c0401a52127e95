import { posix } from "node:path";
import { groupBy } from "../../base/collections.js";
import type { Docstring } from "../../model/api.js";
import type { Expression } from "../../model/settings-syntax.js";
import { keyOf } from "../catalog.js";
import type { SiteContext } from "../context.js";
import type { Block, Draft } from "../draft.js";
import { report, reportDoubt } from "../passage.js";
import { readDocstringFilter } from "./filter.js";
import { byKeys, DEFAULT_ORDER, rankIn, readOrder } from "./order.js";
import type { Request } from "./requests.js";
import { Settings } from "./settings.js";

const KEYS = ["Modules", "Pages", "Order", "Public", "Private", "Filter"];

/** Undefined where the module is not in the project's source. */
async function membersOf(
  module: Expression,
  settings: Settings,
  block: Block,
  context: SiteContext,
): Promise<Docstring[] | undefined> {
  const apis = await context.apis.all(block.meta);
  const lists = apis.map((api) => api.membersOf(module.text, block.meta.CurrentModule || undefined));
  if (lists.some((list) => list !== undefined)) return lists.flatMap((list) => list ?? []);

  const spot = settings.spotOf(module);
  const lookup = await context.apis.lookup(module.text, block.meta);
  if ("unknown" in lookup) {
    reportDoubt(
      spot,
      `the docstrings of ${module.text} are left out: ${lookup.unknown}`,
      "Link to them instead, or silence this line.",
    );
    return undefined;
  }
  const known = new Set(apis.flatMap((api) => api.docstrings.map((docstring) => docstring.module)));
  const some = [...known].slice(0, 5).join(", ");
  const help = context.hints.suggest(
    module.text,
    known,
    some ? `Among the modules are ${some}.` : "Add its files to `code`.",
  );
  report(spot, { rule: "docs-block", message: `there is no module ${module.text}`, help });
  return undefined;
}

/** Chooses and sorts one module's docstrings. */
function selection(
  settings: Settings,
  { project }: SiteContext,
): (members: readonly Docstring[]) => Docstring[] {
  const order = readOrder(settings);
  const pages =
    settings.list("Pages", "strings", settings.syntax.readText)?.map(({ text }) => posix.normalize(text)) ??
    [];
  const [isPublic, isPrivate] = [settings.flag("Public") ?? true, settings.flag("Private") ?? true];
  const filter = settings.value(
    "Filter",
    'a pattern r"…", or a function like t -> t ∉ [f, g]',
    (expression) => readDocstringFilter(expression, settings.syntax),
  );

  return (members) => {
    const positions = new Map(members.map((docstring, at) => [docstring.name, { docstring, at }]));
    const ranked = members.flatMap((docstring, at) => {
      // A member stays with its class.
      const owner = positions.get(docstring.memberOf ?? "") ?? { docstring, at };
      const page =
        pages.length > 0 ? pages.findIndex((end) => `/${docstring.definition.file}`.endsWith(end)) : 0;
      const rank = rankIn(order ?? DEFAULT_ORDER, owner.docstring.kind);
      if (
        page < 0 ||
        rank < 0 ||
        !(docstring.exported ? isPublic : isPrivate) ||
        filter?.(docstring) === false
      )
        return [];
      const keys = project.languages.named(docstring.language)?.presentation?.sortsByName
        ? [page, rank, docstring.anchor ?? docstring.name]
        : [page, order ? rank : 0, owner.at, owner.docstring === docstring ? -1 : at];
      return [{ docstring, keys }];
    });
    return ranked.sort((a, b) => byKeys(a.keys, b.keys)).map(({ docstring }) => docstring);
  };
}

/** Overloads, which share a key, make one entry. */
export function groupByKey(docstrings: readonly Docstring[]): Docstring[][] {
  return [...groupBy(docstrings, keyOf).values()];
}

export async function readAutodocsBlock(
  block: Block,
  draft: Draft,
  context: SiteContext,
): Promise<Request[]> {
  const settings = new Settings(block, KEYS, context.project.settingsSyntax);
  const spot = { ...block.spot, end: block.fence.tagRange.end };
  const modules = settings.list("Modules", "modules", settings.syntax.readName);
  if (!settings.expression("Modules")) {
    const help = "Add a line such as Modules = [Box].";
    report(spot, { rule: "block-setting", message: "@autodocs does not name its Modules", help });
  } else if (!modules) {
    context.catalog.incomplete = true;
    draft.incomplete = true;
  }
  const select = selection(settings, context);
  const chosen: Docstring[][] = [];
  for (const module of modules ?? []) {
    const members = await membersOf(module, settings, block, context);
    if (members) chosen.push(select(members));
    else draft.incomplete = true;
  }
  return groupByKey([...new Set(chosen.flat())]).map((found) => ({
    lookup: { found },
    spot,
    doubtful: settings.doubtful,
  }));
}
