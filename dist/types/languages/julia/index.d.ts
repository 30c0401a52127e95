import type { Language } from "../language.js";
export declare const julia: Language;
