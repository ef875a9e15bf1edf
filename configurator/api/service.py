"""What happens to every call, whichever door it came by: its key, admission, its log line and its metrics."""

import asyncio
import math
import os
import re
import time
import traceback
from collections.abc import Mapping
from dataclasses import dataclass, field

import structlog

from configurator.api.access import ANYONE, Caller, Keys
from configurator.api.failures import Failure, overloaded, unavailable
from configurator.api.link import Answer, Job, Payload
from configurator.api.metrics import Metrics
from configurator.api.pool import SEATS, Pool
from configurator.v1 import service_pb2

SERVICE = service_pb2.DESCRIPTOR.services_by_name["ConfiguratorService"]
REQUEST_ID = "x-request-id"
MOST_STREAMS = 256
LONGEST_UPLOAD_S = 30.0

_SAFE_ID = re.compile(r"[\w.:/+=@-]{1,128}", re.ASCII)
_TRACEPARENT = re.compile(r"[0-9a-f]{2}-([0-9a-f]{32})-[0-9a-f]{16}-[0-9a-f]{2}")
_LEVELS = {"INTERNAL": "error", "UNAVAILABLE": "warning", "RESOURCE_EXHAUSTED": "warning"}

_log = structlog.get_logger()


@dataclass(slots=True)
class Visit:
    """One call, from its headers to its last answer. `deadline` is on the monotonic clock."""

    protocol: str
    method: str
    request_id: str
    traceparent: str
    began: float
    deadline: float
    caller: Caller = ANYONE
    answer: Answer | None = None
    items: dict[str, int] = field(default_factory=dict)

    @property
    def search_until(self) -> float:
        """A search stops early enough for the best found so far to reach its caller."""
        left_s = self.deadline - self.began
        return self.deadline - min(left_s / 2, 0.2 + left_s / 10, 2.0)


def arrive(protocol: str, method: str, headers: Mapping[str, str], timeout_s: float | None) -> Visit:
    trace = _TRACEPARENT.fullmatch(headers.get("traceparent", ""))
    request_id = headers.get(REQUEST_ID, "")
    if not _SAFE_ID.fullmatch(request_id):
        request_id = trace[1] if trace else os.urandom(16).hex()
    now = time.monotonic()
    deadline = math.inf if timeout_s is None else now + timeout_s
    return Visit(protocol, method, request_id, trace[0] if trace else "", now, deadline)


class Service:
    def __init__(self, pool: Pool, metrics: Metrics, most_calls: int) -> None:
        self.pool = pool
        self.keys: Keys
        self.draining = asyncio.Event()
        # However many streams are open, half the seats stay free for unary calls.
        self.stream_seats = asyncio.Semaphore(pool.size * SEATS // 2)
        self._metrics = metrics
        self._most_calls = most_calls
        self._calls = 0
        self._streams = 0
        metrics.in_flight.set_function(lambda: self._calls)
        metrics.streams.set_function(lambda: self._streams)

    @property
    def is_idle(self) -> bool:
        return not (self._calls or self._streams)

    def admit(self, visit: Visit, headers: Mapping[str, str]) -> None:
        """Raises Failure before any of the request is read. A call that gets in must `leave`."""
        visit.caller = self.keys.identify(headers)
        if self.draining.is_set():
            raise unavailable("the server is shutting down")
        if visit.method == "Requote":
            if self._streams >= MOST_STREAMS:
                raise overloaded(f"{MOST_STREAMS} streams are open")
            self._streams += 1
        else:
            if self._calls >= self._most_calls:
                raise overloaded(f"its limit of calls in flight is {self._most_calls}")
            self._calls += 1

    def leave(self, visit: Visit) -> None:
        if visit.method == "Requote":
            self._streams -= 1
        else:
            self._calls -= 1

    async def answer(self, visit: Visit, request: Payload) -> Payload:
        """Answer a unary call, or one item of a stream. Cancelling this stops the search."""
        answer = await self.pool.run(Job(visit.method, request, visit.search_until, visit.caller.price_books))
        visit.answer = answer
        if visit.method == "Requote":
            visit.items[answer.outcome] = visit.items.get(answer.outcome, 0) + 1
            self._metrics.quotes.labels(answer.outcome).inc()
        elif answer.outcome:
            self._metrics.outcomes.labels(visit.method, answer.outcome).inc()
        return answer.response

    def record(self, visit: Visit, failure: Failure | None) -> None:
        """Write the call's log line and count it. Nothing from the request's message is logged."""
        seconds = time.monotonic() - visit.began
        code = failure.code if failure else "OK"
        answer = visit.answer
        line = {
            "request_id": visit.request_id,
            "traceparent": visit.traceparent,
            "protocol": visit.protocol,
            "method": visit.method,
            "caller": visit.caller.name,
            "code": code,
            "outcome": answer.outcome if answer and not visit.items else "",
            "items": visit.items or "",
            "duration_ms": round(seconds * 1000, 2),
            "catalog_version": (answer or self.pool.snapshot).catalog_version,
            "price_book": answer.price_book if answer else "",
            "price_book_version": answer.price_book_version if answer else "",
            "cause": failure.message if failure else "",
            "exception": failure.trace if failure else "",
        }
        write = getattr(_log, _LEVELS.get(code, "info"))
        write("call", **{name: value for name, value in line.items() if value != ""})
        self._metrics.calls.labels(visit.protocol, visit.method, code).inc()
        self._metrics.call_seconds.labels(visit.method).observe(seconds)


def as_failure(error: BaseException, visit: Visit) -> Failure:
    if isinstance(error, Failure):
        return error
    if isinstance(error, asyncio.CancelledError):
        # A caller's own timer, which cancels the call, runs a little ahead of ours.
        return Failure("DEADLINE_EXCEEDED" if time.monotonic() > visit.deadline - 0.05 else "CANCELLED")
    return Failure("INTERNAL", trace="".join(traceback.format_exception(error)))
