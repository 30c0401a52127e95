import { encodePath } from "../../site/urls.js";

export const isHtml = (path: string): boolean => path.endsWith(".html");

/** The URL path of a published file. It never ends in index.html, and needs no escaping in an attribute. */
export const addressOf = (path: string): string => encodePath(path.replace(/(^|\/)index\.html$/, "$1"));

/** The same page with `prettyurls` set the other way. */
export const otherSpelling = (path: string): string =>
  path.endsWith("/index.html")
    ? path.replace(/\/index\.html$/, ".html")
    : path.replace(/\.html$/, "/index.html");
