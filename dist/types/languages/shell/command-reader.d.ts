/**
 * Follows a command line by line, far enough to know whether the shell would ask for more. That tells a
 * continuation from output that starts with `> `.
 */
export declare class CommandReader {
    #private;
    get incomplete(): boolean;
    /** The next line is input beyond doubt, so people leave out its `> `. */
    get needsNoPrompt(): boolean;
    get inHereDocument(): boolean;
    read(line: string): void;
}
