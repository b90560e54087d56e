"""The knowledge base as pages to read: the source of `rules_docs/` and of the browser's rule pages."""
