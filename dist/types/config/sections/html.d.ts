import * as z from "zod";
export declare const html: z.ZodObject<{
    prettyurls: z.ZodDefault<z.ZodBoolean>;
    canonical: z.ZodOptional<z.ZodURL>;
    analytics: z.ZodOptional<z.ZodString>;
    assets: z.ZodDefault<z.ZodArray<z.ZodString>>;
    lang: z.ZodDefault<z.ZodString>;
    macros: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodString>>;
    edit_branch: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    disable_git: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>;
