import { type Trial } from "./trial.js";
export declare const RUNNING_CASES: Record<string, (trial: Trial) => Promise<void>>;
