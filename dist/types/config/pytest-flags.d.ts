import { type Flag } from "../languages/python/flags.js";
/** The flags under which pytest runs the project's examples, which may rely on them. */
export declare function pytestFlags(root: string): Flag[];
