export declare const findDate: (text: string) => number;
/** The dates of `actual`, each with the fields that its counterpart in `expected` shows. */
export declare function datesLike(expected: string, actual: string): string;
/** One spelling for comparing. The zone goes, since it is that of the author's machine. */
export declare const plainDates: (text: string) => string;
