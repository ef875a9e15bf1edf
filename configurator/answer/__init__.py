"""From a selection to messages, with every rule applied a second time."""
