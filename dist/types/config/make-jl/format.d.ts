import { type Value } from "../../languages/julia/values/value.js";
import type { Settings } from "./settings.js";
export declare function readFormat(format: Value, settings: Settings): void;
