import { UserError } from "../../base/errors.js";
import type { GitError, GitSetting } from "./run.js";
import type { SshAccess } from "./ssh.js";
/** The repository that holds the deploy branch. */
export interface Remote {
    /** A URL or an absolute path. It holds no credential. */
    url: string;
    login?: {
        user: string;
        password: string;
    };
    ssh?: SshAccess;
    /** More configuration for reaching it, such as a proxy. */
    settings?: readonly GitSetting[];
    /** What to tell a user whose credentials are refused. */
    accessHelp: string;
}
/** The remote's name in a scratch repository. */
export declare const REMOTE = "docmend-site";
export declare function remoteSettings({ url, login, settings }: Remote): GitSetting[];
/** Whether trying again could help. */
export declare const mayPass: ({ said }: GitError) => boolean;
/** `action` completes "cannot …", as in `push gh-pages to`. */
export declare function remoteFailure(action: string, remote: Remote, { said }: GitError): UserError;
