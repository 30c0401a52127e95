// What route modules answer with.

/** Thrown, or returned, by a handler. Any other value that a handler returns is sent as JSON with status 200. */
export class Reply {
  constructor(status, body, headers = {}) {
    Object.assign(this, { status, body, headers });
  }
}

export const failure = (status, message, more = {}) =>
  new Reply(status, { message, ...more, status: String(status) });

export const notFound = () => failure(404, "Not Found");

export const forbidden = () => failure(403, "Resource not accessible by integration");

/** One page of a list, with the Link header. `wrap` is for lists that come inside an object. */
export function paged({ url }, items, wrap = (page) => page) {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const page = Number(url.searchParams.get("page") ?? 1);
  const next = new URL(url);
  next.searchParams.set("page", page + 1);
  const headers = page * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return new Reply(200, wrap(items.slice((page - 1) * size, page * size)), headers);
}
