/** One entry for each file in entries/. */
export declare const programs: {
    action: () => Promise<typeof import("./entries/action.js")>;
    "parser-thread": () => Promise<typeof import("./entries/parser-thread.js")>;
    cli: () => Promise<typeof import("./entries/cli.js")>;
    "node-driver": () => Promise<typeof import("./entries/node-driver.js")>;
};
export declare const library: () => Promise<typeof import("./index.js")>;
