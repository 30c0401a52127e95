import type { Project } from "../../project/project.js";
import type { Collector } from "../../text/diagnostics/collector.js";
import { type Builder, type Output } from "./output-checks.js";
/** `run` is there if the command ran. */
export type Built = Output & {
    run?: {
        log: string;
        failed: boolean;
    } | undefined;
};
/** Runs the project's own generator, and checks what it says and what it makes. */
export declare function runBuilder(builder: Builder, project: Project, findings: Collector): Promise<Built>;
