"""The interview of `osnova ask`: the project so far, what to ask next, and the dialogue."""
