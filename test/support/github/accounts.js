// The repository's description, who a token is, and GraphQL.
import { createCommitOnBranch } from "./commits.js";
import { forbidden } from "./http.js";

function graphql({ body: { query, variables }, token }, github) {
  const text = query.replace(/\s/g, "");
  if (token && /^(query)?\{viewer\{login\}\}$/.test(text))
    return { data: { viewer: { login: token.login } } };
  if (
    token &&
    text === "mutation($input:CreateCommitOnBranchInput!){createCommitOnBranch(input:$input){commit{oid}}}"
  )
    return createCommitOnBranch(variables.input, token, github);
  return { errors: [{ message: "The stand-in does not answer this query" }] };
}

export const routes = [
  { route: "GET /repos/{owner}/{repo}", handle: (_request, github) => github },
  { route: "GET /user", handle: ({ token }) => (token.user.type === "Bot" ? forbidden() : token.user) },
  { route: "POST /api/graphql", api: false, handle: graphql },
];
