import type { Api, ApiContext } from "../../api.js";
export declare const readPythonApi: (context: ApiContext) => Api;
