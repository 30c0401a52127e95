import * as z from "zod";

export const templates = z.strictObject({
  comment_header: z.string().default("docmend: {sitename}").describe("Heading of the summary comment"),
  fix_commit: z
    .string()
    .default("Update doctest output")
    .describe("Message of the commit that applies fixes"),
  deploy_commit: z.string().default("Deploy {folder} from {commit}").describe("Message of a deploy's commit"),
  source_url: z
    .string()
    .default("{repository}/blob/{ref}/{path}#L{line}-L{end_line}")
    .describe("Link to a docstring's source"),
  edit_url: z.string().default("{repository}/edit/{ref}/{path}").describe("Link to edit a page"),
});
