import type { Command, Flag } from "./command.js";
export declare const SHARED_FLAGS: Record<string, Flag>;
export declare const COMMANDS: Readonly<Record<string, Command>>;
