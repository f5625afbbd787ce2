"""New values as YAML, in the manner of the sample jobs. Every value is text, so only what must be is quoted."""

import io
import re
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import DoubleQuotedScalarString, LiteralScalarString, SingleQuotedScalarString

# ruamel would leave these plain, and the job's reader would take them for something else.
_MISREAD = re.compile(r"^(?:null|~|<<|)$|^[:?]|:[?,\[\]{}]")


class _AllText(VersionedResolver):
    @property
    def versioned_resolver(self) -> dict[str, Any]:
        return {}


def is_block(value: Any) -> bool:
    """Whether a value is best set on lines of its own: a member, a list of groups, or a text of several lines."""
    if isinstance(value, dict):
        return "id" in value or any(isinstance(one, dict) or is_block(one) for one in value.values())
    if isinstance(value, list):
        return any(isinstance(one, dict) or (isinstance(one, str) and "=" in one) for one in value)
    return isinstance(value, str) and "\n" in value


def _styled(value: Any, flow: bool) -> Any:
    if value is None:
        return "null"
    if isinstance(value, str):
        if "\n" in value:
            return DoubleQuotedScalarString(value) if flow or value[0] == " " else LiteralScalarString(value)
        return SingleQuotedScalarString(value) if _MISREAD.search(value) else value
    flow = flow or not is_block(value)
    styled: Any
    if isinstance(value, dict):
        styled = CommentedMap((_styled(key, True), _styled(one, flow)) for key, one in value.items())
    else:
        styled = CommentedSeq(_styled(one, flow) for one in value)
    if flow:
        styled.fa.set_flow_style()
    return styled


def _dumped(styled: Any) -> str:
    writer, stream = YAML(), io.StringIO()
    writer.Resolver, writer.width = _AllText, 1 << 30
    writer.brace_single_entry_mapping_in_flow_sequence = True
    writer.indent(mapping=2, sequence=4, offset=2)
    writer.dump(styled, stream)
    return stream.getvalue().removesuffix("...\n").rstrip("\n")


def inline(value: Any, *, bracketed: bool = True) -> str:
    """On one line. Between brackets a comma needs quotes, and elsewhere not."""
    if bracketed:
        return _dumped(_styled([value], True))[1:-1]
    return _dumped(CommentedMap(key=_styled(value, True))).removeprefix("key: ")


def entry(key: str, value: Any) -> str:
    """The lines of a key and its value, not indented."""
    return _dumped(CommentedMap([(_styled(key, True), _styled(value, False))]))


def item(value: Any) -> str:
    """The lines of an item of a list, from its dash."""
    lines = _dumped(CommentedSeq([_styled(value, False)])).split("\n")
    return "\n".join(line[2:] for line in lines)
