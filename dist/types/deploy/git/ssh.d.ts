import type { Environment } from "../../base/environment.js";
export interface SshAccess {
    /** The private key, as the text of its file. */
    key: string;
    /** The server's lines for `known_hosts`. Without any, it is trusted on first use. */
    knownHosts: readonly string[];
}
/** The text of a key's file, from a secret that holds it as it is or, as Documenter's does, in Base64. */
export declare function privateKeyIn(secret: string): string | undefined;
/** By their names in the folder that `sshCommand` is given. */
export declare const sshFiles: ({ key, knownHosts }: SshAccess) => Record<string, string>;
/** For GIT_SSH_COMMAND. One that is set already stays, since it may name a proxy. */
export declare function sshCommand({ knownHosts }: SshAccess, folder: string, env: Environment): string;
