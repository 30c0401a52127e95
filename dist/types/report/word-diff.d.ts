import { type Style } from "./style.js";
export declare function wordDiff(expected: string, actual: string, style: Style): string[];
