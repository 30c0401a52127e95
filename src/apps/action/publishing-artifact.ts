import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { DefaultArtifactClient } from "@actions/artifact";
import { getIDToken } from "@actions/core";
import { messageOf, UserError } from "../../base/errors.js";
import { writeArchive } from "../../deploy/archive.js";
import type { DeployBranch } from "../../deploy/git/branch.js";
import { chooseBranchSource, type PagesClient, type Serving } from "../github/pages.js";
import {
  deployToPages,
  environmentHelp,
  type SiteArtifact,
  wasDeployed,
} from "../github/pages-deployment.js";
import type { ActionRun } from "./run.js";

const NAME = "github-pages";

async function upload(run: ActionRun, tar: string, otherWay: string): Promise<number> {
  const send = async (name: string): Promise<number> =>
    Number(
      (await new DefaultArtifactClient().uploadArtifact(name, [tar], run.temp, { retentionDays: 1 })).id,
    );
  try {
    // A run takes each name once, and may deploy several times. The deployment goes by the artifact's id.
    return await send(NAME).catch((error) => {
      if (!/\(409\)/.test(messageOf(error))) throw error;
      return send(`${NAME}-${randomBytes(4).toString("hex")}`);
    });
  } catch (error) {
    throw new UserError(
      `cannot upload the site as an artifact: ${messageOf(error)}`,
      `Run the job again, or publish from the branch, which is the only way on Enterprise Server. ${otherWay}`,
    );
  }
}

async function oidcToken(): Promise<string> {
  try {
    return await getIDToken();
  } catch (error) {
    throw new UserError(`cannot get the job's OIDC token: ${messageOf(error)}`, "Run the job again.");
  }
}

/** Deploys the whole branch, with every version on it, through the deployments API. */
export async function deployBranchAsArtifact(
  run: ActionRun,
  client: PagesClient,
  branch: DeployBranch,
  author: string,
): Promise<Serving> {
  if (!run.options.env?.ACTIONS_ID_TOKEN_REQUEST_URL) {
    throw new UserError(
      `the site is on ${branch.name}, but deploying it to Pages needs an OIDC token`,
      environmentHelp("id-token: write"),
    );
  }
  let artifact: SiteArtifact | undefined;

  async function latestArtifact(): Promise<SiteArtifact> {
    while (!artifact || artifact.commit !== (await branch.tip())) {
      const { commit, tree } = await branch.latest();
      if (!commit) throw new UserError(`${branch.name} was deleted during the deploy`, "Run the job again.");
      const tar = join(run.temp, "artifact.tar");
      await writeArchive(tree, tar);
      artifact = { commit, id: await upload(run, tar, chooseBranchSource(client, branch.name)) };
    }
    return artifact;
  }

  const job = {
    ...client,
    latestArtifact,
    oidcToken,
    patienceSeconds: run.inputs.pagesTimeout,
    onCancel: run.onCancel,
    say: (text: string) => run.log.info(text),
  };
  for (;;) {
    const deployed = await deployToPages(job);
    if (job.patienceSeconds === 0) return { state: "pending" };
    const tip = await branch.tip();
    if (!tip || tip === deployed || !(await wasDeployed(client, tip))) return { state: "published" };
    // Ours may have come after that one and replaced it. Pages does not serve one commit a second time.
    run.log.info("Another run has deployed a newer site meanwhile, so that is deployed again.");
    await branch.restate({ author, message: "Deploy the newest site again" });
  }
}
