/** The compiler options that change how code runs. Paths are absolute. */
export interface CompilerOptions {
    experimentalDecorators?: boolean;
    emitDecoratorMetadata?: boolean;
    useDefineForClassFields?: boolean;
    jsxImportSource?: string;
    baseUrl?: string;
    paths?: Record<string, string[]>;
    /** The folder of the file that gives `paths`. */
    pathsBase?: string;
}
/** Reads the nearest tsconfig.json or jsconfig.json of each folder once. */
export declare class ProjectSettings {
    #private;
    optionsFor(file: string): CompilerOptions;
    /** The file that `paths` or `baseUrl` gives a bare specifier. */
    aliased(specifier: string, importer: string): string | undefined;
}
