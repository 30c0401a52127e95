import type { CheckResult } from "../commands/check.js";
import type { Status } from "./protocol.js";
export declare function problemsOfReport({ report: { diagnostics }, sources }: CheckResult): Status["problems"];
export declare function problemsOfFailure(error: unknown): Status["problems"];
