"""Files that users bring: projects and rate books."""
