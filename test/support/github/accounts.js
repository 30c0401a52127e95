// The repository's description, and who a token is.
import { forbidden } from "./http.js";

export const routes = [
  { route: "GET /repos/{owner}/{repo}", handle: (_request, github) => github },
  { route: "GET /user", handle: ({ token }) => (token.user.type === "Bot" ? forbidden() : token.user) },
  {
    route: "POST /api/graphql",
    api: false,
    handle: ({ body, token }) =>
      token && /^(query)?\{viewer\{login\}\}$/.test(body.query.replace(/\s/g, ""))
        ? { data: { viewer: { login: token.login } } }
        : { errors: [{ message: "The stand-in answers only { viewer { login } }" }] },
  },
];
