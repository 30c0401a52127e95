import * as z from "zod";
import type { DialectName } from "../dialect.js";
/** A page, or `{Title: page}`, or `{Title: [entries]}`, or the long form that can hide a page. */
export type PageEntry = string | {
    page: string;
    title?: string | undefined;
    hidden?: boolean | undefined;
} | {
    [title: string]: string | PageEntry[];
};
export declare const configSchema: z.ZodObject<{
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
    bibliography: z.ZodPrefault<z.ZodObject<{
        file: z.ZodOptional<z.ZodString>;
        style: z.ZodDefault<z.ZodEnum<{
            alpha: "alpha";
            authoryear: "authoryear";
            numeric: "numeric";
        }>>;
    }, z.core.$strict>>;
    linkcheck: z.ZodDefault<z.ZodBoolean>;
    linkcheck_ignore: z.ZodDefault<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
        match: z.ZodString;
    }, z.core.$strict>]>>>;
    linkcheck_timeout: z.ZodDefault<z.ZodNumber>;
    sitename: z.ZodOptional<z.ZodString>;
    authors: z.ZodOptional<z.ZodString>;
    source: z.ZodOptional<z.ZodString>;
    code: z.ZodOptional<z.ZodArray<z.ZodString>>;
    exclude: z.ZodDefault<z.ZodArray<z.ZodString>>;
    pages: z.ZodOptional<z.ZodArray<z.ZodType<PageEntry, unknown, z.core.$ZodTypeInternals<PageEntry, unknown>>>>;
    dialect: z.ZodOptional<z.ZodEnum<{
        documenter: "documenter";
        github: "github";
    }>>;
    version: z.ZodOptional<z.ZodString>;
    format: z.ZodDefault<z.ZodArray<z.ZodString>>;
    builder: z.ZodOptional<z.ZodObject<{
        command: z.ZodOptional<z.ZodString>;
        output: z.ZodString;
        timeout: z.ZodDefault<z.ZodNumber>;
    }, z.core.$strict>>;
    html: z.ZodPrefault<z.ZodObject<{
        prettyurls: z.ZodDefault<z.ZodBoolean>;
        canonical: z.ZodOptional<z.ZodURL>;
        analytics: z.ZodOptional<z.ZodString>;
        assets: z.ZodDefault<z.ZodArray<z.ZodString>>;
        lang: z.ZodDefault<z.ZodString>;
        macros: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodString>>;
        edit_branch: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        disable_git: z.ZodDefault<z.ZodBoolean>;
    }, z.core.$strict>>;
    latex: z.ZodPrefault<z.ZodObject<{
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
    }, z.core.$strict>>;
    doctest: z.ZodPrefault<z.ZodObject<{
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
        inferred: z.ZodDefault<z.ZodEnum<{
            error: "error";
            off: "off";
            warn: "warn";
        }>>;
        isolate: z.ZodDefault<z.ZodBoolean>;
        exclude: z.ZodDefault<z.ZodArray<z.ZodString>>;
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
    }, z.core.$strict>>;
    julia: z.ZodPrefault<z.ZodObject<{
        doctest: z.ZodDefault<z.ZodBoolean>;
        computed_pages: z.ZodDefault<z.ZodBoolean>;
        computed_filters: z.ZodDefault<z.ZodBoolean>;
        script: z.ZodOptional<z.ZodString>;
        docstring_setup: z.ZodOptional<z.ZodString>;
        docstring_teardown: z.ZodOptional<z.ZodString>;
        docstring_filters: z.ZodDefault<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
            match: z.ZodString;
            replace: z.ZodDefault<z.ZodString>;
        }, z.core.$strict>]>>>;
    }, z.core.$strict>>;
    warnonly: z.ZodDefault<z.ZodUnion<readonly [z.ZodArray<z.ZodString>, z.ZodBoolean]>>;
    deploy: z.ZodPrefault<z.ZodObject<{
        repository: z.ZodOptional<z.ZodString>;
        branch: z.ZodDefault<z.ZodString>;
        devbranch: z.ZodOptional<z.ZodString>;
        devurl: z.ZodDefault<z.ZodString>;
        versioned: z.ZodDefault<z.ZodBoolean>;
        tag_prefix: z.ZodDefault<z.ZodString>;
        dirname: z.ZodDefault<z.ZodString>;
        url: z.ZodOptional<z.ZodURL>;
        keep_patches: z.ZodOptional<z.ZodInt>;
        squash: z.ZodDefault<z.ZodBoolean>;
    }, z.core.$strict>>;
    templates: z.ZodPrefault<z.ZodObject<{
        comment_header: z.ZodDefault<z.ZodString>;
        fix_commit: z.ZodDefault<z.ZodString>;
        deploy_commit: z.ZodDefault<z.ZodString>;
        source_url: z.ZodDefault<z.ZodString>;
        edit_url: z.ZodDefault<z.ZodString>;
    }, z.core.$strict>>;
    plugins: z.ZodDefault<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
        module: z.ZodString;
        options: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    }, z.core.$strict>]>>>;
}, z.core.$strict>;
export type ConfigInput = z.input<typeof configSchema>;
/** The configuration with every default filled in. */
export type Config = z.output<typeof configSchema> & {
    sitename: string;
    dialect: DialectName;
};
