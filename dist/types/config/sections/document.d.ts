import * as z from "zod";
/** Top-level keys that govern the checks of the document. */
export declare const documentKeys: {
    checkdocs: z.ZodDefault<z.ZodEnum<{
        all: "all";
        exports: "exports";
        none: "none";
        public: "public";
    }>>;
    modules: z.ZodOptional<z.ZodArray<z.ZodString>>;
    checkdocs_ignored_modules: z.ZodDefault<z.ZodArray<z.ZodString>>;
    meta: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodBoolean]>>>;
    inventories: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodURL, z.ZodObject<{
        url: z.ZodURL;
        inventory: z.ZodOptional<z.ZodString>;
    }, z.core.$strict>]>>>;
    linkcheck: z.ZodDefault<z.ZodBoolean>;
    linkcheck_ignore: z.ZodDefault<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
        match: z.ZodString;
    }, z.core.$strict>]>>>;
    linkcheck_timeout: z.ZodDefault<z.ZodNumber>;
};
