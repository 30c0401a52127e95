import { groupBy } from "../../base/collections.js";
import { messageOf } from "../../base/errors.js";
import { inParallel } from "../../base/parallel.js";
import { matchesWithGaps } from "../../base/words.js";
import type { Project } from "../../project/project.js";
import type { Findings } from "../../text/diagnostics/diagnostic.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import type { Use } from "../links.js";
import { report } from "../passage.js";
import { request } from "./request.js";

const HOSTS_AT_ONCE = 8;
const REQUESTS_PER_HOST = 2;
/** The page may well be there for a person. */
const REFUSES_ROBOTS = [401, 403, 429, 999];

const withoutFragment = (url: string): string => url.replace(/#.*/s, "");

function ignoreList({ config }: Project): ((url: string) => boolean)[] {
  return config.linkcheck_ignore.map((entry) => {
    if (typeof entry === "string") return (url) => matchesWithGaps(url, entry.split("*"));
    try {
      const pattern = new RegExp(entry.match);
      return (url) => pattern.test(url);
    } catch (error) {
      throw new UsageError(
        `linkcheck_ignore has a pattern that is not valid: ${messageOf(error)}`,
        "Patterns are JavaScript regular expressions.",
      );
    }
  });
}

/** Requests each URL once, and reports a failure at every place that uses it. */
export async function checkExternalLinks(
  uses: readonly Use[],
  project: Project,
  findings: Findings,
): Promise<void> {
  const ignored = ignoreList(project);
  const isIgnored = (url: string): boolean => ignored.some((matches) => matches(url));
  const wanted = uses.filter(({ url }) => !isIgnored(url) && !isIgnored(withoutFragment(url)));
  const byUrl = groupBy(wanted, ({ url }) => withoutFragment(url));
  if (project.options.offline) {
    if (byUrl.size > 0)
      findings.note(
        `External links were not checked, because docmend is running offline. There are ${byUrl.size}.`,
      );
    return;
  }
  const byHost = groupBy(byUrl, ([url]) => url.split("/")[2]);
  let done = 0;
  await inParallel(byHost.values(), HOSTS_AT_ONCE, (urls) =>
    inParallel(urls.values(), REQUESTS_PER_HOST, async ([url, places]) => {
      const { fault, status = 0 } = await request(url, { seconds: project.config.linkcheck_timeout });
      project.options.onProgress?.({ stage: "checking links", done: ++done, total: byUrl.size });
      for (const { spot } of fault === undefined ? [] : places) {
        report(spot, {
          rule: "linkcheck",
          severity: REFUSES_ROBOTS.includes(status) ? "warning" : "error",
          message: `cannot reach ${url}: ${fault}`,
          help: "Correct the URL, or add it to `linkcheck_ignore`.",
        });
      }
    }),
  );
}
