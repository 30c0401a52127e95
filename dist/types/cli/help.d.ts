export declare function columns(rows: readonly (readonly [string, string])[]): string;
export declare function helpText(name: string | undefined): string;
