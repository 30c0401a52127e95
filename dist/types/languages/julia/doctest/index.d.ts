import type { DoctestSupport } from "../../language.js";
import { type JuliaExample } from "./session.js";
export declare const juliaDoctests: DoctestSupport<JuliaExample>;
