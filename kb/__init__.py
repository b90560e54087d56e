"""What is known: the project's schema and, as data, the rules, tables, variants, measures, rates and wording."""
