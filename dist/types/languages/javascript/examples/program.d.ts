import type { File } from "@babel/types";
import { type Line } from "../../../source/text.js";
import { type SyntaxProblem } from "../syntax.js";
/** The code of a block, parsed. `code` has the offsets of the block's text. */
export type Program = {
    code: string;
    file: File;
    problem?: undefined;
} | {
    code: string;
    file?: undefined;
    problem: SyntaxProblem;
};
/** An assertion comment and the comments on the lines right below it. */
export interface CommentRun {
    lines: [Line, ...Line[]];
    /** Where the code before it ends. */
    codeEnd: number;
}
/** Where a line seems to have an assertion comment. Only a parser can tell that it is not in a string. */
export declare function seemingAssertions(text: string): Line[];
/** Parses a block in which an assertion ends its statement, semicolon or not. */
export declare function parseProgram(text: string): Program;
/** `text` is the block as written, which `file` may differ from by a semicolon before a comment. */
export declare function commentRuns(text: string, file: File): CommentRun[];
