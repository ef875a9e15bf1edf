"""What an application needs, and one module for each kind of constraint."""
