export type Environment = Readonly<Record<string, string | undefined>>;
/** For any child that runs the user's code or reads the user's text: no credentials, and pinned output. */
export declare function childEnvironment(parent: Environment, secrets?: readonly string[]): Record<string, string>;
