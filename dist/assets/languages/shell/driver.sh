# shellcheck shell=bash
# Evaluates examples for docmend. driver.ts sends this text, and then each step as a top-level `eval` between
# docmend_resume and docmend_report, so that what a step declares is global.

# Replies have a descriptor of their own, since an example may redirect its standard output.
exec 219>&1 2>&1 </dev/null
shopt -s expand_aliases

docmend_status=0
docmend_failure=0
docmend_missing=
docmend_stages=
docmend_failed=
docmend_tracing=

# A missing command is an error even where a pipe or `||` hides its status. Bash calls this in a subshell.
command_not_found_handle() {
  builtin printf 'bash: %s: command not found\n' "$1" >&2
  builtin kill -s URG $$
  return 127
}
trap 'docmend_missing=yes' URG

# In an example, a command that fails before the last one, or inside `$(…)`, leaves no trace in the status.
docmend_notice() {
  # Status 141 is that of a command whose reader, such as `head`, has had enough.
  if (($? != 141)); then builtin kill -s WINCH $$; fi
}
trap 'docmend_failed=yes' WINCH

docmend_reply() {
  builtin printf '%s%s\n' "${docmend_marker:?}" "$1" >&219
}

# Gives a step the `$?` and the `set -x` that the one before it left.
docmend_resume() {
  if [[ $docmend_tracing ]]; then set -x; fi
  return "$docmend_status"
}

# Ends each step, since under `set -e` an `eval` that ends with `! true` would end the shell.
# Takes the step's status, and then that of each command of its last pipeline.
docmend_keep() {
  docmend_status=$1
  local IFS=' '
  docmend_stages="${*:2}"
}

# In a script, any command that fails is an error, and not only the last.
docmend_watch() {
  docmend_failure=$?
}

# Takes the status of the `eval`, which is not zero after a syntax error, and the step's mode.
docmend_report() {
  if [[ $- == *x* ]]; then docmend_tracing=yes; else docmend_tracing=; fi
  set +x
  if [[ $1 != 0 ]]; then docmend_status=$1; fi
  local status=$docmend_status error=
  if [[ $2 != example && $docmend_failure != 0 ]]; then status=$docmend_failure; fi
  if [[ $docmend_missing ]]; then
    error=',"error":"\"command not found\""'
  elif [[ $status != 0 ]]; then
    error=",\"error\":\"exit status $status\""
  fi
  docmend_reply "{\"event\":\"done\",\"data\":{\"status\":$status,\"stages\":\"$docmend_stages\",\"missing\":\"$docmend_missing\",\"failed\":\"$docmend_failed\"}$error}"
  docmend_failure=0
  docmend_missing=
  docmend_failed=
}
