export type Namespace = Record<string, unknown>;
/** Loads modules for the examples of one file. */
export declare class Modules {
    #private;
    private readonly file;
    private readonly root;
    /** Set-up code belongs to the project, so its paths start from the root. */
    rootFirst: boolean;
    readonly require: NodeJS.Require;
    constructor(file: string, root: string);
    import(specifier: string, options?: object): Promise<Namespace>;
    importFile(path: string): Promise<Namespace>;
}
