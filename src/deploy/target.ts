import type { Config } from "../model/config/schema.js";
import { previewFolder } from "../model/deploy-names.js";
import type { Publication } from "../model/site.js";
import { UsageError } from "../text/diagnostics/usage-error.js";
import type { Lineage } from "./git/lateness.js";
import { folderOf, parseVersionName, versionOfTag } from "./version-names.js";

export type DeployConfig = Config["deploy"];

/** What was built, and the folder that it goes to. */
export interface Target extends Lineage, Pick<Publication, "folder" | "kind"> {
  tag?: string;
  /** The user has named this version, so it is published even if its tag follows a series. */
  isNamed?: boolean;
}

/** `v1.2.3` for the tags `v1.2.3`, `1.2.3` and `v1.2.3+doc1`. A tag with a single number names no release. */
export function releaseFolder(tag: string, prefix: string): string | undefined {
  const version = versionOfTag(tag, prefix);
  return version && version.numbers.length > 1 ? folderOf(version) : undefined;
}

/** Where a full ref is published, if it is the development branch or a release's tag. */
export function targetOf(
  { ref, commit }: Lineage,
  devbranch: string,
  { branch, devurl, versioned, tag_prefix, repository }: DeployConfig,
): Target | undefined {
  const development = `refs/heads/${devbranch}`;
  const tag = /^refs\/tags\/(.+)/.exec(ref)?.[1];
  const release = tag && releaseFolder(tag, tag_prefix);
  if (!release && ref !== development) return undefined;
  if (branch === devbranch && repository === undefined) {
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

/** Where a commit is published as the version that the user names, with or without `tag_prefix`. */
export function targetOfVersion(
  name: string,
  commit: string,
  devbranch: string,
  config: DeployConfig,
): Target {
  const { devurl, tag_prefix } = config;
  const given = name.replace(/^refs\/tags\//, "");
  const tag = releaseFolder(given, tag_prefix) ? given : tag_prefix + given;
  const ref = name === devurl ? `refs/heads/${devbranch}` : `refs/tags/${tag}`;
  const target = targetOf({ ref, commit }, devbranch, config);
  if (target) return { ...target, isNamed: true };
  throw new UsageError(
    `the input version must name a release, but is "${name}"`,
    `Write a version of at least two numbers, such as v1.2.0 or 2.0rc1, or write ${devurl} for the development version.`,
  );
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

function whyNoRelease(tag: string, prefix: string): string {
  if (!tag.startsWith(prefix)) return `does not start with ${prefix}, which is \`deploy.tag_prefix\``;
  if (versionOfTag(tag, prefix))
    return `has a single number, and such tags usually follow a series of releases. Tag the release itself, as in ${tag}.0`;
  const [, start, rest = ""] = /^(.+?)(v?\d+\.\d.*)/.exec(tag) ?? [];
  if (start && /[^\d.]$/.test(start) && start !== `${prefix}v` && parseVersionName(rest))
    return `has "${start}" before its version. To publish such tags, set \`deploy.tag_prefix\` to "${start}"`;
  return `is not a version such as ${prefix}v1.2.3, ${prefix}1.2, ${prefix}v2.0.0rc1 or ${prefix}v2024.01.15`;
}

/** Why a ref is not published. */
export function whyNoTarget(ref: string, devbranch: string, { tag_prefix }: DeployConfig): string {
  const name = ref.replace(/^refs\/(heads|tags)\//, "");
  return ref.startsWith("refs/tags/")
    ? `the tag ${name} ${whyNoRelease(name, tag_prefix)}`
    : `${name} is neither the development branch (${devbranch}) nor a release's tag (such as ${tag_prefix}v1.2.3)`;
}
