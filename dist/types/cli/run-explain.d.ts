import type { Run } from "./command.js";
export declare const runExplain: Run;
