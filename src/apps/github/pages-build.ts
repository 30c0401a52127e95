// Publishing from a branch, which Pages builds some time after each push.
import { causeOf, type PagesClient, type Serving, settingsPage, turnsWithin } from "./pages.js";

/** How long a push gets to start a build. GitHub's documentation says that a workflow's token starts none. */
const START_SECONDS = 5;
/** How long to wait for that build all the same, if none can be requested. */
const UNREQUESTED_SECONDS = 60;

export interface BuildWatch extends PagesClient {
  /** The deploy branch's commit as it is now. */
  tip(): Promise<string | undefined>;
  say(text: string): void;
  patienceSeconds: number;
}

interface Build {
  url: string;
  commit: string;
  status: string;
  error: { message: string | null };
}

async function listBuilds({ octokit, repo }: PagesClient): Promise<Build[]> {
  return (await octokit.rest.repos.listPagesBuilds({ ...repo, per_page: 30 })).data;
}

/** Resolves to why it was refused, if it was. */
const requestBuild = (client: PagesClient): Promise<string | undefined> =>
  client.octokit.rest.repos.requestPagesBuild(client.repo).then(
    () => undefined,
    (error) => causeOf(error, "pages: write", client),
  );

const failure = (client: PagesClient, { error }: Build): Serving => ({
  state: "unserved",
  problem: `GitHub Pages could not build the site: ${(error.message ?? "it gave no reason").replace(/\.?\s*$/, ".")} Its log is at ${client.url}/actions, and its settings are at ${settingsPage(client)}.`,
});

const pending = (problem: string): Serving => ({ state: "pending", problem });

/** Sees to it that a build of `commit`, or of a later one, has started. Resolves to why none has, if so. */
async function start(watch: BuildWatch, commit: string): Promise<string | undefined> {
  for await (const _ of turnsWithin(START_SECONDS))
    if ((await listBuilds(watch)).some((build) => build.commit === commit)) return undefined;
  return requestBuild(watch);
}

async function follow(watch: BuildWatch, commit: string, isNew: boolean): Promise<Serving> {
  const { patienceSeconds } = watch;
  const earlier = isNew ? [] : (await listBuilds(watch)).filter((build) => build.commit === commit);
  if (earlier.some(({ status }) => status === "built")) return { state: "published" };
  // Running the job again is how a user tries a failed build again.
  const failedBefore = earlier[0]?.status === "errored" ? earlier[0] : undefined;
  const refusal = await (failedBefore ? requestBuild(watch) : start(watch, commit));
  if (failedBefore && refusal) return failure(watch, failedBefore);
  const unstarted = `The site was pushed, but no Pages build was seen to start, and none could be requested. ${refusal}`;
  if (patienceSeconds === 0) return refusal ? pending(unstarted) : { state: "pending" };

  const started = Date.now();
  // Another run may push meanwhile. Its commit has our files too, and its build cancels ours.
  const holders = new Set([commit]);
  let [last, isFirstLook]: [Build | undefined, boolean] = [undefined, true];
  for await (const _ of turnsWithin(patienceSeconds)) {
    const builds = (await listBuilds(watch)).filter(({ url }) => !failedBefore || url !== failedBefore.url);
    const isBuilt = (): boolean => builds.some((each) => each.status === "built" && holders.has(each.commit));
    const tip = isBuilt() ? commit : ((await watch.tip()) ?? commit);
    holders.add(tip);
    if (isBuilt()) return { state: "published" };
    const build = builds.find((each) => each.commit === tip);
    // A cancelled build counts as failed, and the one that replaces it may be listed a moment later.
    if (build?.status === "errored" && last?.status === "errored" && last.url === build.url)
      return failure(watch, build);
    if (refusal && !build && Date.now() - started > UNREQUESTED_SECONDS * 1000) break;
    if (isFirstLook) watch.say(`Waiting up to ${patienceSeconds} s for GitHub Pages to build the site.`);
    [last, isFirstLook] = [build, false];
  }
  if (last?.status === "errored") return failure(watch, last);
  if (refusal && !last) return pending(unstarted);
  return pending(
    `The site was pushed, but GitHub Pages had not built it after ${patienceSeconds} s. Follow the build at ${watch.url}/actions, or raise the input \`pages-timeout\`.`,
  );
}

/** Waits until Pages serves `commit` of the deploy branch. `isNew` says that this run has just pushed it. */
export const waitForBuild = (watch: BuildWatch, commit: string, isNew: boolean): Promise<Serving> =>
  follow(watch, commit, isNew).catch((error) =>
    pending(
      `The site was pushed, but its Pages build could not be followed. ${causeOf(error, "pages: write", watch)}`,
    ),
  );
