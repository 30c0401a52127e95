sitename: Kettle
format: [html, variables]
plugins:
  - module: ./variables.js
    options:
      values: { product: Kettle, release: "2.10" }
