"""What can be bought: parts, their ratings and their prices."""
