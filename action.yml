name: docmend
description: Checks docs, mends stale doctests on pull requests, and deploys versioned sites to GitHub Pages
branding:
  icon: book-open
  color: green

inputs:
  token:
    description: For the API and for pushes
    default: ${{ github.token }}
  root:
    description: The project's folder in the repository
    default: .
  config:
    description: The configuration file, relative to root
    default: docmend.yml
  command:
    description: auto decides from the event; or check, build, deploy, report (post what an earlier job or run found)
    default: auto
  suggest:
    description: Post fixes as review suggestions
    default: "true"
  comment:
    description: false posts no summary comment on pull requests
    default: "true"
  fix:
    description: When to commit fixes to the pull request's branch; label (when it gets the label docmend:fix), always (the fixes of errors) or never (nor a baseline)
    default: label
  deploy:
    description: branch, pages (the deployments API) or false; auto follows the repository's Pages settings
    default: auto
  version:
    description: Publish the checkout as this version, such as v1.2.0, whatever the event
  deploy-token:
    description: A token that can write to the repository that deploy.repository names in docmend.yml
  deploy-key:
    description: The private half of a deploy key with write access to that repository, in place of deploy-token
  pages-timeout:
    description: How many seconds to wait for GitHub Pages to build the site; 0 does not wait
    default: "600"
  preview:
    description: Publish each same-repository pull request under previews/PR<number>/
    default: "false"
  shard:
    description: Run this share of the doctests, such as 2/4, for a later job with command report to merge
  doctest:
    description: false runs none of the project's examples
    default: "true"
  name:
    description: Keeps this step's comments apart from those of another with the same root, as in a matrix

outputs:
  errors:
    description: The number of errors
  warnings:
    description: The number of warnings
  site:
    description: The folder of the built site
  url:
    description: Where the site or its preview was published
  report:
    description: The path of the JSON report

runs:
  using: node24
  main: dist/action.js
