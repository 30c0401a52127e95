declare function jsonName(text: string): string | undefined;
declare const MANIFESTS: {
    "package.json": typeof jsonName;
    "pyproject.toml": (text: string) => string | undefined;
    "JuliaProject.toml": (text: string) => string | undefined;
    "Project.toml": (text: string) => string | undefined;
    "PackageInfo.g": (text: string) => string | undefined;
};
type Manifest = keyof typeof MANIFESTS;
/** Empty if it cannot be read. */
export declare function textOfManifest(path: string): string;
/** A manifest that is missing or broken names nothing: it is another tool's to complain of. */
export declare function manifestName(folder: string, manifest: Manifest): string | undefined;
export declare function packageName(root: string): string | undefined;
export {};
