"""Tables of soil layers: spreadsheets and delimited text."""
