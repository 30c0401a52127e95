import type { Findings } from "../diagnostics/diagnostic.js";
import type { Project } from "../project/project.js";
import type { Pool } from "./pool.js";
import type { Session } from "./sessions.js";
/** One session for each use of a block, where its language can tell them. See `DoctestSupport.survey`. */
export declare function sessionsInUse(sessions: readonly Session[], project: Project, pool: Pool, findings: Findings): Promise<Session[]>;
