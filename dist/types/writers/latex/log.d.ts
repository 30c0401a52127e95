/** The first error in TeX's log. */
export interface TexError {
    message: string;
    /** In our `.tex`, where TeX names one. */
    line: number | undefined;
    /** What TeX was reading, as it shows it. */
    context: string;
}
export declare function firstError(log: string): TexError | undefined;
/** The numbers of the characters that no font has, such as `4E2D`. */
export declare function missingGlyphs(log: string): Set<string>;
