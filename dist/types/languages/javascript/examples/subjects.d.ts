import type { Node, Statement } from "@babel/types";
import type { Range, TextEdit } from "../../../source/text.js";
import { type Path } from "../syntax.js";
export interface Subject extends Range {
    path: Path;
    /** The expression whose value is asserted. A declaration has none, but has `variable`. */
    value?: Node;
    variable?: string;
    /** The `console` of a `console.log(…)` whose arguments are asserted. */
    console?: Node;
    /** The `console` of each call right above that one, if it has no assertion of its own. */
    consolesAbove?: Node[];
    /** It prints from within a loop or a callback. */
    printsLater: boolean;
    /** It ends in `.then(…)`, so it is about what the promise comes to. */
    chained: boolean;
}
/** Whether the value comes straight from `JSON.stringify`, `toFixed` or their kin. */
export declare function givesText({ path, value }: Subject): boolean;
/** For each offset at which code ends before a comment, the outermost thing there that has a result. */
export declare function subjectsBefore(statements: readonly Statement[], code: string, ends: readonly number[]): Map<number, Subject>;
export declare function interceptConsole({ console, consolesAbove }: Subject): TextEdit[];
/** Edits after which the subject tells probe `id` what it sees, whenever it runs. */
export declare function probeEdits(subject: Subject, id: number): TextEdit[];
