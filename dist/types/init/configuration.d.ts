import type { ConfigInput } from "../config/schema.js";
import type { Survey } from "./survey.js";
export interface ConfigPlan {
    /** No key has a value if the defaults fit. */
    values: ConfigInput;
    /** The file that it was translated from. */
    from?: string;
    notes: string[];
}
export declare function planConfig(survey: Survey): Promise<ConfigPlan>;
