import type { File } from "@babel/types";
import { type JsExample } from "./example.js";
export interface BlockSetting {
    /** Seconds to wait for a callback. */
    patience: number;
    /** The block has a name, so later blocks may need its code even if it asserts nothing. */
    isShared: boolean;
}
/** A block of code with assertion comments, as steps for the driver. */
export declare class ArrowBlock {
    #private;
    private readonly text;
    private readonly program;
    private readonly setting;
    /** Comments that are prose, or that follow nothing with a result. */
    readonly skipped: JsExample[];
    readonly strict: boolean;
    constructor(text: string, program: {
        code: string;
        file: File;
    }, setting: BlockSetting);
    /** One step for each statement, then one for each assertion that is inside a statement. */
    asStatements(): JsExample[];
    /** The code as one step, and the assertions that it feeds. */
    asScript(): {
        input: string;
        probes: JsExample[];
    };
}
