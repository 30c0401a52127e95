import type { Driver, DriverContext } from "../../language.js";
export declare function juliaDriver(context: DriverContext): Driver;
