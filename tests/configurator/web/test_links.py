"""The address bar holds the configuration."""

import pytest
from playwright.sync_api import expect

from configurator.v1.selection_pb2 import ConfigureRequest
from tests.configurator.web.visitor import encoded, example

pytestmark = pytest.mark.xdist_group("browser")


def test_a_copied_link_gives_another_visitor_the_same_choice(visit, visitors, service):
    sender = visit()
    sender.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    sender.type("stations[0].unwind.tension_n", "100")
    sender.page.get_by_text("More about the duty").click()
    sender.type("stations[0].name", "Größe #2 & 巻出し?")
    sender.use_units("US")
    sender.page.locator("#assembly-1").check()
    sender.page.locator("#copy-link").click()
    expect(sender.page.locator("#message")).to_contain_text("Link copied")

    receiver = visitors(service.http_url).follow(sender.page.evaluate("navigator.clipboard.readText()"))
    expect(receiver.page.locator("#station-tab-0")).to_have_text("Größe #2 & 巻出し?")
    # 100 N / 4.44822
    expect(receiver.field("stations[0].unwind.tension_n")).to_have_value("22.48")
    expect(receiver.page.locator("#assembly-1")).to_be_checked()
    assert receiver.texts("#chosen") == sender.texts("#chosen")


def test_a_whole_machine_survives_a_link(visit):
    visitor = visit(example("machine"))
    assert visitor.request == example("machine")
    names = ["unwind", "infeed nip", "outfeed nip", "rewind", "indexer"]
    assert visitor.texts(".station > summary > b") == names
    # Three Combiboxes carry this remark, and it is made once.
    [remark] = [text for text in visitor.texts("#notes li") if "leaves out the coil voltage" in text]
    assert remark.count(".09.") == 2 and remark.count(".10.") == 1


def test_a_choice_that_is_no_longer_offered_is_reported(visit):
    message = visit(example("unwind"), pick="gone").page.locator("#message")
    expect(message).to_contain_text("no longer among")
    message.get_by_role("button", name="Dismiss").click()
    expect(message).to_be_empty()


def test_a_damaged_link_names_its_fault(visit):
    visitor = visit()
    faults = {
        f"request={encoded(example('unwind'))[:-9]}": "damaged or cut short",
        f"request={encoded({'stations': []})}": "has no station",
        f"request={encoded({'stations': [{}] * 33})}": "more than 32 stations",
        f"request={encoded({'stations': [{'colour': 1}]})}": "stations[0].colour is not a field",
        f"request={encoded({'stations': [{'ambient_c': 'hot'}]})}": "ambient_c must be a number",
        f"request={encoded({'stations': [{'unwind': {}, 'rewind': {}}]})}": "both unwind and rewind",
        "units=cubits": "neither metric nor us",
    }
    for fragment, fault in faults.items():
        visitor.page.evaluate("(fragment) => (location.hash = fragment)", fragment)
        expect(visitor.page.locator("#message")).to_contain_text(fault)
        expect(visitor.page.locator("#message")).to_contain_text("not the link's configuration")


def shape_of(field):
    """A field of the proto, in the terms of fields.js."""
    if field.message_type is not None:
        return {inner.name: shape_of(inner) for inner in field.message_type.fields}
    if field.enum_type is not None:
        return sorted(value.name for value in field.enum_type.values if value.number)
    return {field.TYPE_DOUBLE: "number", field.TYPE_UINT32: "whole", field.TYPE_BOOL: "flag"}.get(
        field.type, "text"
    )


def test_the_page_knows_every_field_of_a_request(visit):
    known = visit().page.evaluate("""async () => {
      const shape = ({ type, item, fields, values }) =>
        item ? shape(item)
        : fields ? Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, shape(field)]))
        : values ? Object.keys(values).sort()
        : type.replace("amount", "text");
      return shape((await import("./static/fields.js")).REQUEST);
    }""")
    expected = {field.name: shape_of(field) for field in ConfigureRequest.DESCRIPTOR.fields}
    expected["stations"]["continuous_slip"]["role"].remove("ROLE_CLUTCH_BRAKE")
    assert known == expected
