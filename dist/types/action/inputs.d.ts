import type { Inputs } from "./run.js";
export declare function readInputs(): Inputs;
