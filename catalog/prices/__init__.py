"""Price books: what parts cost, and when they can be had."""
