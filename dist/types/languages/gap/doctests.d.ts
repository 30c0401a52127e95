import type { DoctestSupport } from "../language.js";
import { type GapExample } from "./session.js";
export declare const gapDoctests: DoctestSupport<GapExample>;
