"""Why nothing fits, what would, and what each choice can still be."""
