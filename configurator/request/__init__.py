"""From a message to a validated machine, and paths into both."""
