import type { Driver } from "../language.js";
export declare const shellDriver: () => Driver;
