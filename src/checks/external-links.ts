import { messageOf, UsageError } from "../diagnostics/errors.js";
import type { Project } from "../project/project.js";
import type { Use } from "../site/links.js";
import { inParallel } from "../site/parallel.js";
import { report } from "../site/passage.js";
import { request } from "./request.js";

const HOSTS_AT_ONCE = 8;
const REQUESTS_PER_HOST = 2;
/** The page may well be there for a person. */
const REFUSES_ROBOTS = [401, 403, 429, 999];

function matchesWildcards(url: string, pattern: string): boolean {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === undefined) return url === pattern;
  let at = url.startsWith(first) ? first.length : -1;
  for (const part of rest) at = at < 0 || !url.includes(part, at) ? -1 : url.indexOf(part, at) + part.length;
  return at >= 0 && url.endsWith(last) && url.length - last.length >= at;
}

function ignoreList({ config }: Project): ((url: string) => boolean)[] {
  return config.linkcheck_ignore.map((entry) => {
    if (typeof entry === "string") return (url) => matchesWildcards(url, entry);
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
export async function checkExternalLinks(uses: readonly Use[], project: Project): Promise<void> {
  const ignored = ignoreList(project);
  const hosts = new Map<string, Map<string, Use[]>>();
  let [done, total] = [0, 0];
  for (const use of uses) {
    const url = use.url.replace(/#.*/s, "");
    if (ignored.some((matches) => matches(url) || matches(use.url))) continue;
    const host = url.split("/")[2] ?? "";
    const urls = hosts.get(host) ?? new Map<string, Use[]>();
    hosts.set(host, urls);
    if (urls.get(url)?.push(use)) continue;
    urls.set(url, [use]);
    total++;
  }
  await inParallel(hosts.values(), HOSTS_AT_ONCE, (urls) =>
    inParallel(urls.entries(), REQUESTS_PER_HOST, async ([url, places]) => {
      const { fault, status = 0 } = await request(url, { seconds: project.config.linkcheck_timeout });
      project.options.onProgress?.({ stage: "checking links", done: ++done, total });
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
