import type { Config } from "../config/schema.js";
import type { Step } from "./step.js";
export declare function configOf({ options: { root, top, config } }: Step): Promise<Config>;
/** Checks, builds and publishes as the event and the inputs ask. Resolves to whether the step passes. */
export declare function runChecks(step: Step): Promise<boolean>;
