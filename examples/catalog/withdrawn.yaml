# A MADE-UP withdrawal, to show how a part is taken off sale. Warner has announced no such thing.
format_version: 1
maker: warner
withdraw: [POB-0.3]
