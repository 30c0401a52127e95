/** What git prints, trimmed. Undefined if that is nothing, or if git fails or is not installed. */
export declare function askGit(args: readonly string[], place: {
    cwd: string;
    env: Record<string, string>;
}): string | undefined;
