import type { Api, ApiContext } from "../../api.js";
export declare const readApi: (context: ApiContext) => Promise<Api>;
