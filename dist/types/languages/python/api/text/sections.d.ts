import { type BlockReader } from "./lines.js";
export declare const isGoogleHeader: (line: string) => boolean;
export declare const isUnderlined: (line: string, below: string) => boolean;
export declare const isField: (line: string) => boolean;
export declare const readGoogleSection: BlockReader;
/** A NumPy section, or any other heading of reST. */
export declare const readUnderlinedSection: BlockReader;
/** `:param int x: …`, with `:type x:` and `:rtype:` joined to what they describe. */
export declare const readFields: BlockReader;
