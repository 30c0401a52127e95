// Routing, tokens, faults and the request log of the stand-in.
import { buffer } from "node:stream/consumers";
import * as accounts from "./accounts.js";
import * as artifacts from "./artifacts.js";
import * as checks from "./checks.js";
import * as comments from "./comments.js";
import * as gitHttp from "./git-http.js";
import { failure, forbidden, notFound, Reply } from "./http.js";
import { violationOf } from "./openapi.js";
import * as pages from "./pages.js";
import * as pulls from "./pulls.js";

/** As on Enterprise Server, so that a URL joined wrongly is noticed. */
export const API_PREFIX = "/api/v3";

/**
 * A route is `{ route: "GET /repos/{owner}/{repo}/pages", needs: "pages: read", handle(request, github) }`.
 * It lies below the prefix, wants a token and is checked against GitHub's description, unless `api` is false.
 */
const ROUTES = [accounts, artifacts, checks, comments, pages, pulls, gitHttp]
  .flatMap((module) => module.routes)
  .map(({ api = true, ...route }) => {
    const [method, path] = route.route.split(" ");
    const source = path.replaceAll(".", "\\.").replace(/\{(\w+)\}/g, "(?<$1>[^/]+)");
    return { ...route, api, method, pattern: new RegExp(`^${api ? API_PREFIX : ""}${source}$`) };
  });

function tokenOf(authorization = "", github) {
  const [scheme, value = ""] = authorization.split(" ");
  const secret = /^basic$/i.test(scheme) ? Buffer.from(value, "base64").toString().split(":")[1] : value;
  return github.tokens.get(secret);
}

async function readRequest(incoming, github) {
  const { method, headers } = incoming;
  const url = new URL(incoming.url, github.origin);
  const raw = await buffer(incoming);
  const route = ROUTES.find((each) => each.method === method && each.pattern.test(url.pathname));
  const groups = Object.entries(route?.pattern.exec(url.pathname).groups ?? {});
  const request = {
    method,
    url,
    path: url.pathname,
    route: route?.route,
    headers,
    raw,
    params: Object.fromEntries(groups.map(([name, value]) => [name, decodeURIComponent(value)])),
    query: Object.fromEntries(url.searchParams),
    body: raw.length > 0 && /json/.test(headers["content-type"]) ? JSON.parse(raw) : undefined,
    token: tokenOf(headers.authorization, github),
    time: Date.now(),
  };
  return { request, route };
}

async function answer(request, route, github) {
  const violation = route ? route.api && violationOf(route.route, request) : "the stand-in has no such route";
  if (violation) {
    github.violations.push(`${request.method} ${request.path}: ${violation}`);
    return route ? failure(422, "Invalid request") : notFound();
  }
  if (route.api) {
    const { owner = github.owner, repo = github.name } = request.params;
    if (!request.token) return failure(401, "Bad credentials");
    if (`${owner}/${repo}` !== github.fullName) return notFound();
    if (route.needs && !request.token.allows(route.needs)) return forbidden();
  }
  try {
    const result = await route.handle(request, github);
    return result instanceof Reply ? result : new Reply(200, result);
  } catch (error) {
    if (error instanceof Reply) return error;
    github.violations.push(`${request.method} ${request.path}: the stand-in failed: ${error.stack}`);
    return failure(500, "Server Error");
  }
}

async function answerWithFaults(request, route, github) {
  const fault = github.faults.find(
    ({ match, times }) => times > 0 && match.test(`${request.method} ${request.path}`),
  );
  if (!fault) return answer(request, route, github);
  fault.times--;
  await fault.before?.(request);
  if (fault.status === undefined) return answer(request, route, github);
  if (fault.applied) await answer(request, route, github);
  return new Reply(fault.status, { message: fault.message ?? "Server Error" }, fault.headers);
}

export async function serve(incoming, response, github) {
  const { request, route } = await readRequest(incoming, github).catch(() => ({}));
  if (!request) return response.destroy();
  github.requests.push(request);
  const { status, body, headers } = await answerWithFaults(request, route, github);
  request.status = status;
  if (status === 0) return response.destroy();
  const isJson = body !== undefined && typeof body !== "string" && !(body instanceof Uint8Array);
  response.writeHead(status, { "content-type": isJson ? "application/json" : "text/plain", ...headers });
  response.end(isJson ? JSON.stringify(body) : body);
}
