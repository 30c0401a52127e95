import * as z from "zod";
import { filterSchema } from "./doctest.js";
export declare function isValidFilter(filter: z.output<typeof filterSchema>): boolean;
export declare const julia: z.ZodObject<{
    doctest: z.ZodDefault<z.ZodBoolean>;
    computed_pages: z.ZodDefault<z.ZodBoolean>;
    docstring_setup: z.ZodOptional<z.ZodString>;
    docstring_teardown: z.ZodOptional<z.ZodString>;
    docstring_filters: z.ZodDefault<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
        match: z.ZodString;
        replace: z.ZodDefault<z.ZodString>;
    }, z.core.$strict>]>>>;
}, z.core.$strict>;
