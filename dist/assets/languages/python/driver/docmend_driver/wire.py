"""Requests and replies."""

from __future__ import annotations

import io
import json
import os

# `typing` is slow to import.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Dict

    Fields = Dict[str, Any]

# Examples get an empty standard input, and what they write to descriptor 1 is kept out of the replies.
requests = os.fdopen(os.dup(0), "rb")
replies = os.fdopen(os.dup(1), "wb")
os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
os.dup2(2, 1)
encode = json.JSONEncoder().encode
decode = json.loads


def reply(request: Fields, event: str, **fields: Any) -> None:
    fields["event"] = event
    replies.write((request["marker"] + encode(fields) + "\n").encode("ascii"))
    replies.flush()


def data_of(part: Fields) -> Fields:
    return part.get("data") or {}


def setting(request: Fields, key: str) -> Any:
    """What the first scope that has this key says."""
    scopes = [data_of(scope) for scope in request.get("scopes") or [request]]
    of_survey = data_of(request["steps"][0]).get("scope") if is_survey(request) else None
    return next(filter(None, (data.get(key) for data in [*scopes, of_survey or {}])), None)


def is_survey(request: Fields) -> bool:
    return any("survey" in data_of(step) for step in request["steps"][:1])


class Capture(io.StringIO):
    """Standard output for a whole request, since an example may keep a reference to it."""

    def __init__(self, request: Fields) -> None:
        super().__init__()
        self.request = request

    def write(self, text: str) -> int:
        count = super().write(text)
        if self.tell() > self.request["outputLimit"]:
            # An exception could be caught by the example.
            reply(self.request, "flood")
            os._exit(1)
        return count

    def take(self) -> str:
        text = self.getvalue()
        self.seek(0)
        self.truncate()
        return text


class Tee:
    """Standard error, with a record of where its text would stand among the output on a terminal."""

    MOST_WRITES = 1000

    def __init__(self, stream: Any, output: Capture) -> None:
        self.stream = stream
        self.output = output
        self.writes: list[tuple[int, str]] = []

    def __getattr__(self, name: str) -> Any:
        return getattr(self.stream, name)

    def write(self, text: str) -> Any:
        count = self.stream.write(text)
        if len(self.writes) < self.MOST_WRITES:
            self.writes.append((self.output.tell(), text[: self.MOST_WRITES * 10]))
        return count

    def take_merged_with(self, output: str) -> str | None:
        """None if nothing was written here."""
        writes, self.writes = self.writes, []
        for at, text in reversed(writes):
            output = output[:at] + text + output[at:]
        return output if any(text for _, text in writes) else None
