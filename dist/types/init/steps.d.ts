import type { Survey } from "./survey.js";
export type Step = {
    uses: string;
    with?: Record<string, string | boolean>;
} | {
    run: string;
    "working-directory"?: string;
};
export declare function setupSteps(survey: Survey): Promise<Step[]>;
