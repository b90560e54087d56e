"""Subcommands. Each module has `register(subcommands)`, and imports anything heavy only when it runs."""
