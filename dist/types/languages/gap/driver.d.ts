import type { Driver, DriverContext } from "../language.js";
export declare function gapDriver({ root }: DriverContext): Driver;
