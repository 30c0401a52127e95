# yaml-language-server: $schema=docmend.schema.json
sitename: docmend
authors: The docmend contributors
code: ["src/**/*.ts"]
pages:
  - Home: index.md
  - getting-started.md
  - Guides: [guide-python.md, guide-mkdocs.md, guide-javascript.md, guide-documenter.md]
  - troubleshooting.md
  - Examples:
      [doctests.md, fixes.md, python.md, javascript.md, javascript-running.md, julia.md, gap.md, shell.md]
  - Sites: [site.md, syntax.md, docstrings.md, mkdocs.md, vitepress.md, documenter.md, builder.md, formats.md]
  - On GitHub: [review.md, baseline.md, workflows.md, deploying.md, security.md, connections.md]
  - Reference: [cli.md, configuration.md, files.md, rules.md, limits.md]
  - Figures: [results.md, performance.md]
  - Extending: [plugins.md, drivers.md, api.md, architecture.md]
