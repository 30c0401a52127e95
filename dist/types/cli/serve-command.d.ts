import type { Command } from "./command.js";
export declare const serve: Command;
