"""The search for sizes. It works off the record; `engine.assessment` then explains the size that it picked."""
