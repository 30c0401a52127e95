export interface Answer {
    /** Why the URL is of no use; undefined if it answered well. */
    fault?: string;
    status?: number;
    body: Buffer;
}
/** Requests a URL, following redirects, and again after a pause while the failure may pass. */
export declare function request(url: string, { seconds, wantsBody }: {
    seconds: number;
    wantsBody?: boolean;
}): Promise<Answer>;
