import { type Call } from "../../languages/julia/values/value.js";
import type { Settings } from "./settings.js";
/** `root` is the project's folder in the repository, with a final slash unless it is empty. */
export declare function readMakedocs(call: Call, root: string, settings: Settings): void;
export declare function readDeploydocs({ keywords }: Call, settings: Settings): void;
/** `setdocmeta!(Module, :DocTestSetup, …)`. What is set for one module holds for all docstrings. */
export declare function readDocmeta(calls: readonly Call[], settings: Settings): void;
