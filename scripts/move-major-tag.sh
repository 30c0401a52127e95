#!/usr/bin/env bash
# Points a major tag, such as v1, at the release that is named, if that is the newest of its major version.
set -euo pipefail

release=${1:?Name the tag of a release, such as v1.2.0.}
if [[ ! $release =~ ^(v[0-9]+)\.[0-9]+\.[0-9]+$ ]]; then
  echo "The tag $release is not of the form v1.2.0, so no major tag was moved." >&2
  exit 1
fi
major=${BASH_REMATCH[1]}

git fetch --quiet --force --tags origin
newest=$(git tag --list --sort=version:refname "$major.*" | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | tail -n 1)
if [[ $newest != "$release" ]]; then
  echo "$major stays where it is, since $newest is newer than $release."
  exit 0
fi
git push --quiet --force origin "$release^{commit}:refs/tags/$major"
echo "$major now points at $release."
