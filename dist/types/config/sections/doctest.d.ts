import * as z from "zod";
export declare const filterSchema: z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
    match: z.ZodString;
    replace: z.ZodDefault<z.ZodString>;
}, z.core.$strict>]>;
export declare const doctest: z.ZodObject<{
    timeout: z.ZodDefault<z.ZodNumber>;
    filters: z.ZodDefault<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
        match: z.ZodString;
        replace: z.ZodDefault<z.ZodString>;
    }, z.core.$strict>]>>>;
    filter_mode: z.ZodOptional<z.ZodEnum<{
        both: "both";
        each: "each";
    }>>;
    setup: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodString>>;
    teardown: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodString>>;
    commands: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>>>;
    python_flags: z.ZodOptional<z.ZodArray<z.ZodEnum<{
        ALLOW_BYTES: "ALLOW_BYTES";
        ALLOW_UNICODE: "ALLOW_UNICODE";
        DONT_ACCEPT_BLANKLINE: "DONT_ACCEPT_BLANKLINE";
        DONT_ACCEPT_TRUE_FOR_1: "DONT_ACCEPT_TRUE_FOR_1";
        ELLIPSIS: "ELLIPSIS";
        FAIL_FAST: "FAIL_FAST";
        IGNORE_EXCEPTION_DETAIL: "IGNORE_EXCEPTION_DETAIL";
        NORMALIZE_WHITESPACE: "NORMALIZE_WHITESPACE";
        NUMBER: "NUMBER";
        REPORT_CDIFF: "REPORT_CDIFF";
        REPORT_NDIFF: "REPORT_NDIFF";
        REPORT_ONLY_FIRST_FAILURE: "REPORT_ONLY_FIRST_FAILURE";
        REPORT_UDIFF: "REPORT_UDIFF";
        SKIP: "SKIP";
    }>>>;
    gap_compare: z.ZodDefault<z.ZodEnum<{
        exact: "exact";
        uptowhitespace: "uptowhitespace";
    }>>;
}, z.core.$strict>;
