import type { DoctestSupport } from "../language.js";
import { type ShellExample } from "./session.js";
export declare const shellDoctests: DoctestSupport<ShellExample>;
