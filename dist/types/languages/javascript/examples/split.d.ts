import type { CodeBlock } from "../../../doctest/model.js";
import type { ReadContext } from "../../language.js";
import { type JsExample } from "./example.js";
export declare function splitBlock({ text: mapped, options }: CodeBlock, { config }: ReadContext): JsExample[];
