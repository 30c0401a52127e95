import { type BlockReader } from "./lines.js";
export declare const readTable: BlockReader;
