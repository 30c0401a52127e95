import * as z from "zod";
export declare const templates: z.ZodObject<{
    comment_header: z.ZodDefault<z.ZodString>;
    fix_commit: z.ZodDefault<z.ZodString>;
    deploy_commit: z.ZodDefault<z.ZodString>;
    source_url: z.ZodDefault<z.ZodString>;
    edit_url: z.ZodDefault<z.ZodString>;
}, z.core.$strict>;
