import { type Trial } from "./trial.js";
export declare const FIXING_CASES: Record<string, (trial: Trial) => Promise<void>>;
export declare const DOCSTRING_CASES: Record<string, (trial: Trial) => Promise<void>>;
