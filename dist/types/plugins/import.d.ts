export interface PluginModule {
    factory: unknown;
    optionsSchema: unknown;
}
export declare function importPlugin(name: string, root: string): Promise<PluginModule>;
