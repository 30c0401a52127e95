import type { Signature } from "../syntax/heads.js";
import { type Bindings } from "./bindings.js";
import type { Module } from "./module.js";
import { type Type } from "./types.js";
export interface Method {
    /** The argument types of each way to call it: an optional argument adds one. */
    calls: Type[][];
    /** Its type variables. Julia also files the docstring under each of these alone. */
    variables: Type[];
    /** The type that Julia files it under, as printed. */
    printed: string;
    /** Documenter leaves a plain union out of the anchor, and then labels it as the whole function. */
    isPlainUnion: boolean;
}
export declare function readMethod(signature: Signature, scope: Module, bindings: Bindings): Method;
/** How sure it is that one type is a subtype of another. Larger is surer. */
export declare const FIT: {
    readonly no: 0;
    readonly maybe: 1;
    readonly yes: 2;
};
/** Whether `method` accepts every call that `query` stands for. */
export declare function methodFit(query: Method, { calls, variables }: Method, bindings: Bindings): number;
