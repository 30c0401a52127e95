import * as z from "zod";
export declare const pluginShape: z.ZodObject<{
    languages: z.ZodOptional<z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        extensions: z.ZodArray<z.ZodString>;
        fences: z.ZodArray<z.ZodString>;
        mayHoldDoctests: z.ZodOptional<z.ZodCustom<unknown, unknown>>;
        doctests: z.ZodCustom<unknown, unknown>;
        api: z.ZodOptional<z.ZodCustom<unknown, unknown>>;
    }, z.core.$loose>>>;
    writers: z.ZodOptional<z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        write: z.ZodCustom<unknown, unknown>;
    }, z.core.$loose>>>;
    checks: z.ZodOptional<z.ZodArray<z.ZodObject<{
        rules: z.ZodArray<z.ZodObject<{
            name: z.ZodString;
            summary: z.ZodString;
            explanation: z.ZodString;
        }, z.core.$loose>>;
        run: z.ZodCustom<unknown, unknown>;
    }, z.core.$loose>>>;
    remark: z.ZodOptional<z.ZodArray<z.ZodUnknown>>;
}, z.core.$strict>;
export declare const doctestSupportShape: z.ZodObject<{
    findBlocks: z.ZodCustom<unknown, unknown>;
    split: z.ZodCustom<unknown, unknown>;
    driver: z.ZodCustom<unknown, unknown>;
    matches: z.ZodCustom<unknown, unknown>;
    show: z.ZodCustom<unknown, unknown>;
    correct: z.ZodCustom<unknown, unknown>;
}, z.core.$loose>;
export declare const apiShape: z.ZodObject<{
    docstrings: z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        parse: z.ZodCustom<unknown, unknown>;
    }, z.core.$loose>>;
    lookup: z.ZodCustom<unknown, unknown>;
    membersOf: z.ZodCustom<unknown, unknown>;
}, z.core.$loose>;
/** What the functions of `DoctestSupport` must return. */
export declare const resultShapes: Readonly<Record<string, z.ZodType>>;
export declare const diagnosticShape: z.ZodObject<{
    rule: z.ZodString;
    severity: z.ZodEnum<{
        error: "error";
        warning: "warning";
    }>;
    message: z.ZodString;
    help: z.ZodOptional<z.ZodString>;
    file: z.ZodString;
    line: z.ZodInt;
    column: z.ZodInt;
    endLine: z.ZodInt;
    endColumn: z.ZodInt;
}, z.core.$loose>;
