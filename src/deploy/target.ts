import parseVersion from "semver/functions/parse.js";
import type { Config } from "../model/config/schema.js";
import { previewFolder } from "../model/deploy-names.js";
import type { Publication } from "../model/site.js";
import { UsageError } from "../text/diagnostics/usage-error.js";
import type { Lineage } from "./git/lateness.js";

export type DeployConfig = Config["deploy"];

/** What was built, and the folder that it goes to. */
export interface Target extends Lineage, Pick<Publication, "folder" | "kind"> {
  tag?: string;
}

/** `v1.2.3` for the tags `v1.2.3`, `1.2.3` and `v1.2.3+doc1`. It is made of the parsed parts, never of the tag's text. */
export function releaseFolder(tag: string, prefix: string): string | undefined {
  const version = tag.startsWith(prefix) ? parseVersion(tag.slice(prefix.length)) : null;
  return version ? `v${version.version}` : undefined;
}

/** Where a full ref is published, if it is the development branch or a release's tag. */
export function targetOf(
  { ref, commit }: Lineage,
  devbranch: string,
  { branch, devurl, versioned, tag_prefix }: DeployConfig,
): Target | undefined {
  const development = `refs/heads/${devbranch}`;
  const tag = /^refs\/tags\/(.+)/.exec(ref)?.[1];
  const release = tag && releaseFolder(tag, tag_prefix);
  if (!release && ref !== development) return undefined;
  if (branch === devbranch) {
    throw new UsageError(
      `deploy.branch is ${branch}, which is the development branch`,
      "Give the site a branch of its own, such as gh-pages.",
    );
  }
  if (!versioned) return { kind: "unversioned", folder: "", ref: development, commit, tag };
  return release
    ? { kind: "release", folder: release, ref, commit, tag }
    : { kind: "dev", folder: devurl, ref, commit };
}

export const previewTarget = (pullRequest: number, commit: string): Target => ({
  kind: "preview",
  folder: previewFolder(pullRequest),
  ref: `refs/pull/${pullRequest}/head`,
  commit,
});

const folderUrl = (base: string, folder: string): string =>
  folder === "" || base === "" ? base : `${base}${folder}/`;

/** The address of the site's top, given that of the branch's root. "" where that is not known. */
export function siteUrl(branchUrl: string | undefined, { dirname }: DeployConfig): string {
  if (branchUrl === undefined) return "";
  const { origin, pathname } = new URL(branchUrl);
  return folderUrl(origin + pathname.replace(/\/?$/, "/"), dirname);
}

export const publicationOf = ({ folder, kind }: Target, url: string): Publication => ({
  url: folderUrl(url, folder),
  folder,
  kind,
});

/** Why a ref is not published. */
export const whyNoTarget = (ref: string, devbranch: string, { tag_prefix }: DeployConfig): string =>
  `${ref.replace(/^refs\/(heads|tags)\//, "")} is neither the development branch (${devbranch}) nor a release's tag (such as ${tag_prefix}v1.2.3)`;
