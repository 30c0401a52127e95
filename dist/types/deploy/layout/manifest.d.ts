import * as z from "zod";
import type { Tree } from "../git/tree.js";
declare const version: z.ZodObject<{
    folder: z.ZodString;
    kind: z.ZodString;
    tag: z.ZodOptional<z.ZodString>;
    commit: z.ZodOptional<z.ZodString>;
    foreign: z.ZodOptional<z.ZodBoolean>;
}, z.core.$loose>;
declare const manifest: z.ZodObject<{
    version: z.ZodLiteral<1>;
    url: z.ZodOptional<z.ZodURL>;
    stable: z.ZodOptional<z.ZodString>;
    home: z.ZodOptional<z.ZodString>;
    versions: z.ZodArray<z.ZodObject<{
        folder: z.ZodString;
        kind: z.ZodString;
        tag: z.ZodOptional<z.ZodString>;
        commit: z.ZodOptional<z.ZodString>;
        foreign: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$loose>>;
    aliases: z.ZodDefault<z.ZodArray<z.ZodObject<{
        folder: z.ZodString;
        target: z.ZodString;
    }, z.core.$loose>>>;
    root: z.ZodOptional<z.ZodObject<{
        commit: z.ZodOptional<z.ZodString>;
        files: z.ZodArray<z.ZodString>;
    }, z.core.$loose>>;
}, z.core.$loose>;
export type Manifest = z.output<typeof manifest>;
export type Version = z.output<typeof version>;
export declare function readManifest(site: Tree): Promise<Manifest>;
/** Parsing puts the keys in one order, so that equal manifests are equal files. */
export declare function writeManifest(site: Tree, value: Manifest): void;
export {};
