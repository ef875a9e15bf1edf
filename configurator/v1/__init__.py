"""Messages and stubs generated from proto/configurator/v1."""
