"""The handlers behind both doors: a request's bytes in, a response's bytes out. They run in a worker."""

import json
import traceback
from collections.abc import Callable
from typing import Any

from google.protobuf.json_format import MessageToDict
from google.protobuf.message import DecodeError, Message
from google.protobuf.message_factory import GetMessageClass

from configurator.api.failures import Failure
from configurator.api.link import Answer, Encoding, Job, Payload
from configurator.batch.item import requote_item
from configurator.call import Call
from configurator.engine import Configurator
from configurator.errors import InvalidRequestError, PartNotFoundError, Violation
from configurator.request_files import merge_violations, parse_fields
from configurator.request_files.documents import _convention, _document
from configurator.sheet.render import render_sheet
from configurator.v1 import requote_pb2, service_pb2
from configurator.v1.selection_pb2 import Outcome

_HANDLERS: dict[str, Callable[[Configurator, Any, Call], Message]] = {
    "Configure": Configurator.configure,
    "Verify": Configurator.verify,
    "ListOptions": Configurator.list_options,
    "FindReplacements": Configurator.find_replacements,
    "ListParts": Configurator.list_parts,
    "GetPart": Configurator.get_part,
    "GetCatalog": Configurator.get_catalog,
    "RenderSheet": render_sheet,
    "Requote": requote_item,
}
_REQUEST_TYPES = {
    method.name: GetMessageClass(method.input_type)
    for method in service_pb2.DESCRIPTOR.services_by_name["ConfiguratorService"].methods
}
_MOST_VIOLATIONS = 2000


def answer(engine: Configurator, job: Job, call: Call) -> Answer | Failure:
    try:
        response = _respond(engine, job, call)
        book = getattr(response, "price_book", None)
        name, version = (book.name, book.version) if book else ("", "")
        payload = _encode(response, job.request.encoding)
        return Answer(payload, _outcome(response), engine.catalog.version, name, version)
    except PartNotFoundError as error:
        return Failure("NOT_FOUND", violations=error.violations)
    except InvalidRequestError as error:
        return Failure("INVALID_ARGUMENT", violations=error.violations[:_MOST_VIOLATIONS])
    except Exception:
        return Failure("INTERNAL", trace=traceback.format_exc())


def _respond(engine: Configurator, job: Job, call: Call) -> Message:
    handler = _HANDLERS[job.method]
    request, unread = _decode(job.request, _REQUEST_TYPES[job.method])
    if not unread:
        return handler(engine, request, call)
    # What could be read is still validated, with no time to search, so that one refusal names every fault.
    call.shorten(0)
    if isinstance(request, requote_pb2.RequoteRequest):
        return _unreadable_quote(engine, request, unread, call)
    refused: tuple[Violation, ...] = ()
    try:
        handler(engine, request, call)
    except InvalidRequestError as error:
        refused = error.violations
    raise InvalidRequestError(merge_violations(unread, refused))


def _unreadable_quote(
    engine: Configurator, item: requote_pb2.RequoteRequest, unread: list[Violation], call: Call
) -> Message:
    result = requote_item(engine, item, call)
    faults = merge_violations(unread, (Violation(e.field, e.description) for e in result.errors))
    return requote_pb2.RequoteResponse(
        id=result.id,
        status=requote_pb2.REQUOTE_STATUS_ERROR,
        reason=str(InvalidRequestError(faults)).replace("\n", "; "),
        errors=[requote_pb2.FieldError(field=field, description=cause) for field, cause in faults],
        catalog_version=engine.catalog.version,
    )


def _decode(payload: Payload, kind: type[Message]) -> tuple[Message, list[Violation]]:
    try:
        if payload.encoding == "proto":
            return kind.FromString(payload.data), []
        raw = _document(payload.data.decode("utf-8-sig"), is_json=True)
        convention = _convention(raw)
    except DecodeError:
        return kind(), [Violation("", f"the message is not a valid {kind.DESCRIPTOR.name}")]
    except UnicodeDecodeError:
        return kind(), [Violation("", "the message is not UTF-8")]
    except ValueError as error:
        return kind(), [Violation("", f"the message: {error}")]
    return parse_fields(raw, kind, convention)


def _encode(response: Message, encoding: Encoding) -> Payload:
    if encoding == "proto":
        return Payload(response.SerializeToString(deterministic=True), encoding)
    fields = MessageToDict(
        response, always_print_fields_with_no_presence=True, preserving_proto_field_name=True
    )
    return Payload(json.dumps(fields, ensure_ascii=False, separators=(",", ":")).encode(), encoding)


def _outcome(response: Any) -> str:
    if isinstance(response, requote_pb2.RequoteResponse):
        return requote_pb2.RequoteStatus.Name(response.status).removeprefix("REQUOTE_STATUS_").lower()
    outcome = getattr(response, "outcome", 0)
    return Outcome.Name(outcome).removeprefix("OUTCOME_").lower() if outcome else ""
