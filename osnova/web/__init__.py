"""The web application: an HTTP API, and static pages that call it."""
