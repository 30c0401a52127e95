"""Evaluates Python examples for docmend, with the standard library alone. docs/drivers.md has the protocol."""
