export declare function asPytestSees(texts: [string, string], flags: ReadonlySet<string>): [want: string, got: string];
