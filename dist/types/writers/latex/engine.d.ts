import type { Config } from "../../config/schema.js";
export declare const INSTALL_TEX = "On Debian or Ubuntu, install texlive-luatex, texlive-latex-extra and fonts-dejavu.";
export interface Job {
    /** The `.tex` file's name, without its ending. */
    name: string;
    files: ReadonlyMap<string, string | Uint8Array>;
    settings: Config["latex"];
    env: Record<string, string>;
}
interface Ending {
    ending: "done" | "failed" | "timeout";
    /** The end of what the program printed. */
    output: string;
}
export interface Compilation extends Ending {
    pdf: Buffer | undefined;
    log: string | undefined;
}
/** Runs LuaLaTeX in a new folder that holds only the job's files. */
export declare const compile: (job: Job) => Promise<Compilation>;
export {};
