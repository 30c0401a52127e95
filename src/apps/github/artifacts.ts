import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ArtifactClient } from "@actions/artifact";
import { unzipSync } from "fflate";
import type { Shard } from "../../model/shard.js";
import type { Api } from "./api.js";
import { decodeReport, encodeReport, refuseReport, type StoredReport } from "./report-format.js";
import type { Scope } from "./scope.js";

const FILE = "report.json";
const MIB = 2 ** 20;
const MOST_ZIP_BYTES = 8 * MIB;

/** For all the shards together. */
const MOST_JSON_BYTES = 64 * MIB;

/** The largest matrix that GitHub runs. */
const MOST_SHARDS = 256;

export interface Artifact {
  name: string;
  size: number;
  download(): Promise<Uint8Array>;
}

/** It is several megabytes of code, which most runs never need. */
const artifactClient = async (): Promise<ArtifactClient> => (await import("@actions/artifact")).default;

/** A name can be used once in a run, so each attempt has its own. */
export async function uploadReport(
  report: StoredReport,
  { scope, shard, attempt, temp }: { scope: Scope; shard: Shard | undefined; attempt: number; temp: string },
): Promise<void> {
  const folder = mkdtempSync(join(temp, "upload-"));
  writeFileSync(join(folder, FILE), encodeReport(report));
  const name = `docmend-${scope.id}-${shard?.index ?? 1}of${shard?.count ?? 1}-attempt${attempt}`;
  await (await artifactClient()).uploadArtifact(name, [join(folder, FILE)], folder, { retentionDays: 7 });
}

/** Reading its own run's artifacts takes a job no permission. */
export async function artifactsOfThisRun(temp: string): Promise<Artifact[]> {
  const client = await artifactClient();
  return (await client.listArtifacts()).artifacts.map(({ id, name, size }) => ({
    name,
    size,
    async download() {
      const path = mkdtempSync(join(temp, "download-"));
      await client.downloadArtifact(id, { path, skipDecompress: true });
      return readFileSync(join(path, readdirSync(path)[0] ?? FILE));
    },
  }));
}

export async function artifactsOfRun({ octokit, repo }: Api, run_id: number): Promise<Artifact[]> {
  const all = await octokit.paginate(octokit.actions.listWorkflowRunArtifacts, {
    ...repo,
    run_id,
    per_page: 100,
  });
  return all
    .filter(({ expired }) => !expired)
    .map(({ id, name, size_in_bytes: size }) => ({
      name,
      size,
      async download() {
        const { data } = await octokit.actions.downloadArtifact({
          ...repo,
          artifact_id: id,
          archive_format: "zip",
        });
        return new Uint8Array(data as ArrayBuffer);
      },
    }));
}

/** Unpacks one file, in memory, so that no name in the archive can lead anywhere. */
async function jsonOf({ name, size, download }: Artifact, mostBytes: number): Promise<Uint8Array> {
  if (size > MOST_ZIP_BYTES) throw refuseReport(name, `is larger than ${MOST_ZIP_BYTES / MIB} MiB`);
  const zip = await download();
  let declared: number | undefined;
  let files: Record<string, Uint8Array>;
  try {
    files = unzipSync(zip, {
      filter({ name, originalSize }) {
        if (name !== FILE || declared !== undefined) return false;
        declared = originalSize;
        return originalSize <= mostBytes;
      },
    });
  } catch {
    throw refuseReport(name, "is not a zip archive");
  }
  const json = files[FILE];
  if (json) return json;
  throw refuseReport(
    name,
    declared ? `unpacks to more than ${MOST_JSON_BYTES / MIB} MiB` : `holds no ${FILE}`,
  );
}

/** The latest report of each shard of this scope, and the shards that left none, as in `2/4`. */
export async function readReports(
  artifacts: readonly Artifact[],
  scope: Scope,
): Promise<{ reports: StoredReport[]; missing: string[] }> {
  const pattern = new RegExp(`^docmend-${scope.id}-(\\d+)of([1-9]\\d*)-attempt(\\d+)$`);
  const own = artifacts.flatMap((artifact) => {
    const [index, count = 0, attempt = 0] = pattern.exec(artifact.name)?.slice(1).map(Number) ?? [];
    return index === undefined ? [] : [{ artifact, index, count, attempt }];
  });
  own.sort((a, b) => b.attempt - a.attempt);
  const count = own[0]?.count ?? 0;
  const odd = own.find(
    (each) => each.count !== count || each.index < 1 || each.index > count || count > MOST_SHARDS,
  );
  if (odd) throw refuseReport(odd.artifact.name, `is not one of ${Math.min(count, MOST_SHARDS)} shards`);

  const reports: StoredReport[] = [];
  const missing: string[] = [];
  let room = MOST_JSON_BYTES;
  for (let index = 1; index <= count; index++) {
    const artifact = own.find((each) => each.index === index)?.artifact;
    if (artifact) {
      const json = await jsonOf(artifact, room);
      room -= json.length;
      reports.push(decodeReport(artifact.name, Buffer.from(json).toString()));
    } else missing.push(`${index}/${count}`);
  }
  return { reports, missing };
}
