"""The justification document: `builder` reads a decision into the `model`, and `writers` turn that into files."""
