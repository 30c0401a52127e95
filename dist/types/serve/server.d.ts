import { type Status } from "./protocol.js";
/** Serves one folder on loopback, and tells the pages that are open of each new build. */
export declare class SiteServer {
    #private;
    private readonly folder;
    constructor(folder: string);
    /** Resolves to the site's URL. Without a port, it takes the first free one from 8000. */
    listen(port: number | undefined): Promise<string>;
    announce(status: Status): void;
}
