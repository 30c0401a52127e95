import type { SessionRequest } from "../../doctest/protocol.js";
/** The request with its steps compiled here, so that the driver need not load a parser in each session. */
export declare function encodeRequest(request: SessionRequest): string;
