import * as z from "zod";
import { parseTemplate, TEMPLATE_FIELDS, TemplateError, type TemplateName } from "../../text/template.js";

function template(name: TemplateName, byDefault: string, purpose: string): z.ZodDefault<z.ZodString> {
  const fields = TEMPLATE_FIELDS[name];
  return z
    .string()
    .superRefine((text, context) => {
      try {
        parseTemplate(text, fields);
      } catch (error) {
        if (!(error instanceof TemplateError)) throw error;
        const position = [...text.slice(0, error.offset)].length + 1;
        context.addIssue({
          code: "custom",
          message: `has a fault at character ${position}: ${error.message}`,
        });
      }
    })
    .default(byDefault)
    .describe(`${purpose}. Fields: ${fields.map((field) => `\`${field}\``).join(", ")}`);
}

export const templates = z.strictObject({
  comment_header: template("comment_header", "docmend: {sitename}", "Heading of the summary comment"),
  fix_commit: template("fix_commit", "Update doctest output", "Message of the commit that applies fixes"),
  deploy_commit: template("deploy_commit", "Deploy {folder} from {commit}", "Message of a deploy's commit"),
  source_url: template(
    "source_url",
    "{repository}/blob/{ref}/{path}#L{line}-L{end_line}",
    "Link to a docstring's source",
  ),
  edit_url: template("edit_url", "{repository}/edit/{ref}/{path}", "Link to edit a page"),
});
