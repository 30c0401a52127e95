import { type Call, type Content } from "./value.js";
/** The result of a call, or undefined if the function is not one of these or an argument is not known. */
export declare function callFunction(call: Call, readdir: (path: string) => string[] | undefined): Content | undefined;
