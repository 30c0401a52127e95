// What the server and the script that it adds to each page share.

export const SCRIPT_PATH = "/__docmend/live.js";
export const STYLE_PATH = "/__docmend/live.css";
/** Server-sent events, each a `Status`. */
export const EVENTS_PATH = "/__docmend/events";

export interface Status {
  /** Changes whenever the site is written. A page of another revision reloads. */
  revision: string;
  /** Undefined when there is nothing to show. */
  problems?: {
    summary: string;
    hasErrors: boolean;
    /** HTML for a `<pre>`. */
    details: string[];
  };
}
