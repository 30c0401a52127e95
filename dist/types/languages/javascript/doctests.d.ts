import type { DoctestSupport } from "../language.js";
import type { JsExample } from "./examples/example.js";
export declare const javascriptDoctests: DoctestSupport<JsExample>;
