"""YAML read as plain text, lists and mappings, so that 06 stays "06" and no stays "no"."""

from typing import Any

import yaml

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
DEEPEST = 32


def read_yaml(text: str) -> Any:
    """Parse one document, or raise ValueError naming the line.

    Aliases are refused since they can expand without bound, and repeated keys since one would be lost.
    """
    documents: list[Any] = []
    open_nodes: list[Any] = [documents]
    keys: list[str | None] = [None]
    try:
        for event in yaml.parse(text, Loader=_Parser):
            if isinstance(event, yaml.CollectionEndEvent):
                open_nodes.pop()
                keys.pop()
            elif isinstance(event, yaml.NodeEvent):
                _place(event, open_nodes, keys)
    except yaml.YAMLError as error:
        raise ValueError(f"not valid YAML: {' '.join(str(error).split())}") from None
    if len(documents) > 1:
        raise ValueError("holds more than one YAML document")
    return documents[0] if documents else None


def _place(event: yaml.NodeEvent, open_nodes: list[Any], keys: list[str | None]) -> None:
    def refusal(cause: str) -> ValueError:
        return ValueError(f"line {event.start_mark.line + 1 if event.start_mark else '?'}: {cause}")

    node: Any
    if isinstance(event, yaml.ScalarEvent):
        node = event.value
    elif isinstance(event, yaml.AliasEvent):
        raise refusal("YAML aliases are not allowed; put quotes around text that starts with *")
    else:
        node = {} if isinstance(event, yaml.MappingStartEvent) else []
    parent, key = open_nodes[-1], keys[-1]
    if isinstance(parent, list):
        parent.append(node)
    elif key is not None:
        parent[key] = node
        keys[-1] = None
    elif not isinstance(node, str):
        raise refusal("a key must be plain text")
    elif node in parent:
        raise refusal(f"{node!r} is given twice")
    else:
        keys[-1] = node
    if not isinstance(node, str):
        if len(open_nodes) > DEEPEST:
            raise refusal(f"nested more than {DEEPEST} deep")
        open_nodes.append(node)
        keys.append(None)
