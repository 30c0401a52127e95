import type { DoctestSupport } from "../language.js";
import { type PythonExample } from "./session.js";
export declare const pythonDoctests: DoctestSupport<PythonExample>;
