"""The web configurator: static files that call the public API."""
