"""The one path that every door (gRPC, HTTP, command line, batch) takes: message in, message out."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Self

from google.protobuf.message import Message

from catalog.errors import DataError
from catalog.loader import load_catalog
from catalog.parts import Catalog
from catalog.prices.book import PriceBook
from catalog.prices.loader import load_price_book
from configurator import browsing, configuring
from configurator.answer import wire
from configurator.answer.assembly import report
from configurator.answer.notes import note_fields, request_notes
from configurator.answer.parts import part_fields
from configurator.call import Call
from configurator.errors import Violation
from configurator.guidance import options, replacements
from configurator.guidance.check_limits import add_limits
from configurator.guidance.why_not import add_reasons
from configurator.request.machine import Machine
from configurator.request.messages import plain, validated
from configurator.request.terms import Terms, visible
from configurator.request.validation import read_machine, read_terms, refuse
from configurator.selection.screen import Screen
from configurator.selection.shelf import Shelves
from configurator.selection.stock import Stock
from configurator.v1 import selection_pb2, service_pb2
from configurator.verifying import named_selection


class Configurator:
    """A catalog and its price books. It never changes, and any number of threads may call it.

    Each method takes the request of the RPC of the same name, and raises InvalidRequestError for one that
    makes no sense.
    """

    def __init__(self, catalog: Catalog, price_books: Sequence[PriceBook] = ()) -> None:
        twice = [name for name, count in Counter(book.name for book in price_books).items() if count > 1]
        if twice:
            raise DataError(f"two price books are called {name!r}; name one with NAME=FILE" for name in twice)
        self.catalog, self.price_books = catalog, tuple(price_books)
        self._stock = Stock(catalog)
        self._shelves = Shelves(self._stock)

    @classmethod
    def load(cls, catalogs: Sequence[Path | str] = (), prices: Sequence[Path | str] = ()) -> Self:
        """The built-in catalog with folders laid over it, and price books: files, NAME=FILE or "sample"."""
        catalog = load_catalog([Path(folder) for folder in catalogs])
        return cls(catalog, [load_price_book(source, catalog) for source in prices])

    def configure(
        self, request: selection_pb2.ConfigureRequest, call: Call | None = None, *, explain: bool = True
    ) -> selection_pb2.ConfigureResponse:
        """Without `explain`, an infeasible answer has no conflict, repairs or near misses."""
        screen, machine = self._open(*_fields(request), call)
        fields = configuring.configure(screen, machine)
        if explain and fields["outcome"] == selection_pb2.OUTCOME_INFEASIBLE:
            add_reasons(fields, screen, machine, request)
        return selection_pb2.ConfigureResponse(**fields)

    def verify(
        self, request: selection_pb2.VerifyRequest, call: Call | None = None, *, explain: bool = True
    ) -> selection_pb2.VerifyResponse:
        """Without `explain`, a failing check does not list the limits within which it would pass."""
        screen, machine = self._open(*_fields(request), call, exact=True)
        selection = named_selection(screen, machine)
        written = report(screen, machine, selection)
        if explain:
            add_limits(written, screen, machine, selection)
        notes = note_fields(request_notes(machine, screen.terms), [written.notes])
        return selection_pb2.VerifyResponse(
            assembly=written.fields, notes=notes, **self._versions(screen.terms)
        )

    def list_options(
        self, request: selection_pb2.ListOptionsRequest, call: Call | None = None
    ) -> selection_pb2.ListOptionsResponse:
        fields, faults = _fields(request)
        wanted = options.read_wanted(fields, faults)
        screen, machine = self._open(fields, faults, call, partial=True)
        answer = options.list_options(screen, machine, wanted)
        return selection_pb2.ListOptionsResponse(**answer, **self._versions(screen.terms))

    def find_replacements(
        self, request: service_pb2.FindReplacementsRequest, call: Call | None = None
    ) -> service_pb2.FindReplacementsResponse:
        call = call or Call()
        answer, terms = replacements.find(
            self._stock, self._shelves, self._books(call), call, *_fields(request)
        )
        return service_pb2.FindReplacementsResponse(**answer, **self._versions(terms))

    def list_parts(
        self, request: service_pb2.ListPartsRequest, call: Call | None = None
    ) -> service_pb2.ListPartsResponse:
        fields, faults = _fields(request)
        self._stock.names.check_filters(fields, "", faults)
        wanted = validated(browsing.PartFilter, fields, faults)
        terms = read_terms(fields, self._books(call), faults)
        refuse(faults)
        assert wanted is not None
        page = browsing.page_of_parts(self._stock, self._shelves.price_list(terms), wanted)
        return service_pb2.ListPartsResponse(**page, **self._versions(terms))

    def get_part(
        self, request: service_pb2.GetPartRequest, call: Call | None = None
    ) -> service_pb2.GetPartResponse:
        fields, faults = _fields(request)
        terms = read_terms(fields, self._books(call), faults)
        refuse(faults)
        position, bore = (
            browsing.one_part(self.catalog, request.part_id),
            self.catalog.bore_in(request.part_id),
        )
        part = part_fields(self._stock, self._shelves.price_list(terms), position, terms.machines, bore)
        return service_pb2.GetPartResponse(part=part, **self._versions(terms))

    def get_catalog(
        self, request: service_pb2.GetCatalogRequest, call: Call | None = None
    ) -> service_pb2.GetCatalogResponse:
        refuse(_fields(request)[1])
        makers = [
            {
                "id": maker,
                "name": name,
                "families": sorted({m.family for m in self.catalog.models if m.maker == maker}),
            }
            for maker, name in self.catalog.makers.items()
        ]
        books = [wire.book_info(book) for book in self._books(call)]
        return service_pb2.GetCatalogResponse(
            catalog_version=self.catalog.version, makers=makers, price_books=books
        )

    def _books(self, call: Call | None) -> Sequence[PriceBook]:
        return visible(self.price_books, call) if call else self.price_books

    def _versions(self, terms: Terms) -> wire.Fields:
        return wire.versions(self.catalog.version, terms)

    def _open(
        self,
        fields: dict[str, Any],
        faults: list[Violation],
        call: Call | None,
        *,
        exact: bool = False,
        partial: bool = False,
    ) -> tuple[Screen, Machine]:
        books = self._books(call)
        machine, terms = read_machine(fields, faults, self._stock.names, books, exact=exact, partial=partial)
        call = call or Call()
        if machine.time_limit_s:
            call.shorten(machine.time_limit_s)
        return Screen(self._stock, self._shelves, terms, call, exact=exact), machine


def _fields(request: Message) -> tuple[dict[str, Any], list[Violation]]:
    faults: list[Violation] = []
    return plain(request, faults), faults
