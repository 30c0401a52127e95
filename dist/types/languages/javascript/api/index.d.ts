import type { Api, ApiContext } from "../../api.js";
export declare const readJavaScriptApi: (context: ApiContext) => Api;
