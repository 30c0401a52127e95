import * as z from "zod";
export declare const deploy: z.ZodObject<{
    branch: z.ZodDefault<z.ZodString>;
    devbranch: z.ZodOptional<z.ZodString>;
    devurl: z.ZodDefault<z.ZodString>;
    versioned: z.ZodDefault<z.ZodBoolean>;
    tag_prefix: z.ZodDefault<z.ZodString>;
    dirname: z.ZodDefault<z.ZodString>;
    url: z.ZodOptional<z.ZodURL>;
    keep_patches: z.ZodOptional<z.ZodInt>;
    squash: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>;
