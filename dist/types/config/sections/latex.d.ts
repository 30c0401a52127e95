import * as z from "zod";
export declare const latex: z.ZodObject<{
    platform: z.ZodDefault<z.ZodEnum<{
        docker: "docker";
        native: "native";
        none: "none";
    }>>;
    image: z.ZodDefault<z.ZodString>;
    paper: z.ZodDefault<z.ZodEnum<{
        a4: "a4";
        letter: "letter";
    }>>;
    fonts: z.ZodDefault<z.ZodArray<z.ZodString>>;
    timeout: z.ZodDefault<z.ZodNumber>;
}, z.core.$strict>;
