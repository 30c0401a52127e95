// Checks requests against GitHub's published description of its API.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { repository } from "../project.js";

const file = join(repository, "node_modules/@octokit/openapi/generated/api.github.com.json");
const ajv = addFormats(new Ajv({ strict: false, validateSchema: false, logger: false }));
const coercing = addFormats(
  new Ajv({ strict: false, validateSchema: false, logger: false, coerceTypes: true }),
);
const validators = new Map();
let description;

function resolved(node) {
  if (Array.isArray(node)) return node.map(resolved);
  if (node === null || typeof node !== "object") return node;
  if (node.$ref)
    return resolved(
      node.$ref
        .split("/")
        .slice(1)
        .reduce((at, key) => at[key], description),
    );
  const entries = Object.entries(node).filter(([key]) => key !== "examples");
  return Object.fromEntries(entries.map(([key, value]) => [key, resolved(value)]));
}

function compile(route) {
  description ??= JSON.parse(readFileSync(file, "utf8"));
  const [method, path] = route.split(" ");
  const operation = description.paths[path]?.[method.toLowerCase()];
  if (!operation) return () => "GitHub's API has no such operation";
  const declared = resolved(operation.parameters ?? []);
  const parameters = coercing.compile({
    type: "object",
    properties: Object.fromEntries(declared.map(({ name, schema }) => [name, schema])),
    required: declared.filter((each) => each.required).map(({ name }) => name),
    additionalProperties: false,
  });
  const schema = resolved(operation.requestBody?.content["application/json"].schema);
  // The description allows unknown keys, but one that we send is a mistake.
  const body = schema && ajv.compile(schema.properties ? { ...schema, additionalProperties: false } : schema);
  return (request) => {
    if (!parameters({ ...request.params, ...request.query })) return JSON.stringify(parameters.errors);
    if (request.body === undefined)
      return operation.requestBody?.required ? "the body is missing" : undefined;
    if (!body) return "the operation takes no body";
    return body(request.body) ? undefined : JSON.stringify(body.errors);
  };
}

/** What is wrong with a request to a route such as `GET /repos/{owner}/{repo}`, or undefined. */
export function violationOf(route, request) {
  if (!validators.has(route)) validators.set(route, compile(route));
  return validators.get(route)(request);
}
