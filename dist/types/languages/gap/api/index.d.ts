import type { Api, ApiContext } from "../../api.js";
/** GAP has one namespace. The package stands in for a module, and so does each file, by its name. */
export declare function readGapApi({ files, rootPath }: ApiContext): Api;
