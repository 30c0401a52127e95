/** A folder below `.docmend/`, which tells git to ignore it. Links are refused, since they could lead anywhere. */
export declare function stateFolder(root: string, name: string): string;
