// Reaching a remote with a deploy key.
import { join } from "node:path";
import type { Environment } from "../../base/environment.js";

export interface SshAccess {
  /** The private key, as the text of its file. */
  key: string;
  /** The server's lines for `known_hosts`. Without any, it is trusted on first use. */
  knownHosts: readonly string[];
}

const PRIVATE_KEY = /^-----BEGIN [A-Z ]*PRIVATE KEY-----\n.*\n-----END [A-Z ]*PRIVATE KEY-----$/s;

/** The text of a key's file, from a secret that holds it as it is or, as Documenter's does, in Base64. */
export function privateKeyIn(secret: string): string | undefined {
  const key = [secret, Buffer.from(secret, "base64").toString()]
    .map((text) => text.trim().replace(/\s*\n\s*/g, "\n"))
    .find((text) => PRIVATE_KEY.test(text));
  // ssh refuses a key without its last newline, which a workflow's input loses.
  return key && `${key}\n`;
}

const KEY = "deploy-key";
const HOSTS = "known-hosts";

/** By their names in the folder that `sshCommand` is given. */
export const sshFiles = ({ key, knownHosts }: SshAccess): Record<string, string> => ({
  [KEY]: key,
  [HOSTS]: knownHosts.map((line) => `${line}\n`).join(""),
});

const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

/** For GIT_SSH_COMMAND. One that is set already stays, since it may name a proxy. */
export function sshCommand({ knownHosts }: SshAccess, folder: string, env: Environment): string {
  const trust =
    knownHosts.length > 0
      ? ["StrictHostKeyChecking=yes", `UserKnownHostsFile="${join(folder, HOSTS)}"`]
      : ["StrictHostKeyChecking=accept-new"];
  const options = ["IdentitiesOnly=yes", "BatchMode=yes", ...trust].flatMap((option) => ["-o", option]);
  return [env.GIT_SSH_COMMAND || "ssh", ...["-i", join(folder, KEY), ...options].map(quoted)].join(" ");
}
