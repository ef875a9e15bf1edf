"""Which parts are open to each station, and what each adds to every objective."""
