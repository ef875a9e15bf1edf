"""The `configurator` command. Modules import the engine and gRPC only inside commands, so --help is quick."""
