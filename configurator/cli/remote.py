"""Calling a gRPC server, with its errors turned into those of a local run."""

import os
import re
from pathlib import Path
from typing import Any

# gRPC's own log lines would repeat, less clearly, what the error says. It reads this as it is imported.
os.environ.setdefault("GRPC_VERBOSITY", "NONE")

import grpc
from google.protobuf.message import Message
from google.rpc import error_details_pb2
from grpc_status import rpc_status

from configurator.cli.flags import API_KEY_VARIABLE, Flags
from configurator.cli.status import CommandError, Status
from configurator.errors import InvalidRequestError, Violation
from configurator.v1.service_pb2_grpc import ConfiguratorServiceStub

_ADDRESS = re.compile(r"(?P<host>\[[0-9A-Fa-f:.]+\]|[\w.-]+):(?P<port>[0-9]{1,5})")
_LOOPBACK = re.compile(r"localhost|127\.[0-9.]+|\[::1\]")
# The deadline leaves room to connect, and to send the best answer found when the search's time is up.
_BEYOND_THE_SEARCH_S = 25.0
_LARGEST_RESPONSE_BYTES = 256 << 20


class Remote:
    def __init__(self, address: str, flags: Flags) -> None:
        parts = _ADDRESS.fullmatch(address)
        if parts is None or not 0 < int(parts["port"]) < 1 << 16:
            raise CommandError(f"--server takes HOST:PORT, such as localhost:50051, not {address!r}")
        key = (flags.api_key or os.environ.get(API_KEY_VARIABLE, "")).strip()
        if not (key.isascii() and key.isprintable()):
            raise CommandError("an API key has only printable ASCII characters")
        self._address = address
        self._metadata = (("authorization", f"Bearer {key}"),) if key else ()
        self._options = [("grpc.max_receive_message_length", _LARGEST_RESPONSE_BYTES)]
        if _LOOPBACK.fullmatch(parts["host"]):
            self._options.append(("grpc.enable_http_proxy", 0))
        self._credentials = None
        if flags.tls or flags.ca_cert or flags.client_cert:
            self._credentials = grpc.ssl_channel_credentials(
                _pem("--ca-cert", flags.ca_cert, b"CERTIFICATE"),
                _pem("--client-key", flags.client_key, b"PRIVATE KEY"),
                _pem("--client-cert", flags.client_cert, b"CERTIFICATE"),
            )

    def send(self, method: str, request: Message, time_limit_s: float) -> Any:
        with self._channel() as channel:
            call = getattr(ConfiguratorServiceStub(channel), method)  # type: ignore[no-untyped-call]
            try:
                return call(request, timeout=time_limit_s + _BEYOND_THE_SEARCH_S, metadata=self._metadata)
            except grpc.RpcError as error:
                raise self._local(error) from None

    def _channel(self) -> grpc.Channel:
        # The scheme keeps a host called "unix" or "xds" from being read as one.
        target = f"dns:///{self._address}"
        if self._credentials is None:
            return grpc.insecure_channel(target, self._options)
        return grpc.secure_channel(target, self._credentials, self._options)

    def _local(self, error: Any) -> Exception:
        code, details = error.code(), error.details() or ""
        if code in (grpc.StatusCode.INVALID_ARGUMENT, grpc.StatusCode.NOT_FOUND):
            return InvalidRequestError(_violations(error) or [Violation("", details)])
        if code in (grpc.StatusCode.UNAUTHENTICATED, grpc.StatusCode.PERMISSION_DENIED):
            advice = f"give a key that it knows with --api-key or {API_KEY_VARIABLE}"
            return CommandError(f"the server at {self._address} refused access ({details}); {advice}")
        if code is grpc.StatusCode.UNAVAILABLE:
            security = "the certificates are right" if self._credentials else "does not expect TLS"
            advice = f"check that it is running and {security}"
            message = f"cannot reach a server at {self._address}; {advice} ({details})"
            return CommandError(message, Status.NO_ANSWER)
        message = f"the server at {self._address} did not answer: {code.name}: {details}"
        return CommandError(message, Status.NO_ANSWER)


def _pem(flag: str, path: Path | None, label: bytes) -> bytes | None:
    if path is None:
        return None
    content = path.read_bytes()
    if label + b"-----" not in content:
        raise CommandError(f"{flag}: {path} holds no {label.decode().lower()} in PEM form")
    return content


def _violations(error: Any) -> list[Violation]:
    status = rpc_status.from_call(error)
    found = []
    for detail in status.details if status else ():
        bad_request = error_details_pb2.BadRequest()
        if detail.Unpack(bad_request):
            found += [Violation(fault.field, fault.description) for fault in bad_request.field_violations]
    return found
