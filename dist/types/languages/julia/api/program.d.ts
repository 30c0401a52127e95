import type { ApiContext } from "../../api.js";
import { type Program } from "./module.js";
/** Follows `include` from each package's entry file, then from `docs/make.jl`, then from the files that are left. */
export declare function loadProgram(context: ApiContext): Promise<Program>;
