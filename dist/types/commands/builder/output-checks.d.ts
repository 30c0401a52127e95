import type { Config } from "../../model/config/schema.js";
import type { Project } from "../../project/project.js";
import type { Collector } from "../../text/diagnostics/collector.js";
import { type Address, BuiltSite } from "./built-site.js";
import { Tracer } from "./trace.js";
export type Builder = NonNullable<Config["builder"]>;
/** The builder's site, or else why there is none, completing "No site was built, because …". */
export type Output = {
    site: BuiltSite;
    folder: string;
    tracer: Tracer;
} | {
    notBuilt: string;
};
export declare function checkOutput({ command, output }: Builder, address: Address, project: Project, findings: Collector): Promise<Output>;
