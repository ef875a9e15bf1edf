"""Whatever is sent to a real server gets an answer or a refusal, and kills nothing."""

import json
import math
from collections import Counter
from itertools import product

import grpc
import httpx
import pytest
from google.protobuf.json_format import MessageToDict
from google.protobuf.message_factory import GetMessageClass

from configurator.v1.assembly_pb2 import VERDICT_FAIL
from tests.fuzz.mutations import mutated_bytes, mutated_document, mutated_text
from tests.fuzz.random_requests import METHODS, random_request, request_at_the_edges
from tests.servers import PATIENCE_S, running_server

pytestmark = pytest.mark.xdist_group("fuzzed server")

SERVICE = "/configurator.v1.ConfiguratorService"
# RenderSheet has no other way to say that a busy machine ran out of time.
EXPECTED = {"OK", "INVALID_ARGUMENT", "NOT_FOUND", "DEADLINE_EXCEEDED"}
SEARCHES = ["Configure", "Verify", "ListOptions", "FindReplacements", "Requote"]


@pytest.fixture(scope="module")
def server():
    with (
        running_server("--prices", "sample", "--time-limit-s", 2) as server,
        grpc.insecure_channel(server.address, [("grpc.max_receive_message_length", -1)]) as server.channel,
    ):
        yield server


def send(server, fuzz, method, data, shown):
    """The call's status, after its answer has been looked over."""
    path, answer_type = f"{SERVICE}/{method}", GetMessageClass(METHODS[method].output_type)
    try:
        if METHODS[method].client_streaming:
            answers = list(server.channel.stream_stream(path)(iter([data]), timeout=PATIENCE_S))
        else:
            answers = [server.channel.unary_unary(path)(data, timeout=PATIENCE_S)]
    except grpc.RpcError as error:
        judge(server, fuzz, error.code().name, error.details(), (method, shown))
        return error.code().name
    with fuzz.trying((method, shown)):
        (answer,) = map(answer_type.FromString, answers)
        assert not [name for name, number in numbers(answer) if math.isnan(number)]
        for assembly in getattr(answer, "assemblies", ()):
            checks = [*assembly.checks, *(check for each in assembly.stations for check in each.checks)]
            assert checks
            assert all(check.verdict != VERDICT_FAIL for check in checks)
        assert "internal error" not in getattr(answer, "reason", "").lower()
        if getattr(answer, "errors", None):
            return "INVALID_ARGUMENT"
    return "OK"


def numbers(message):
    for field, held in message.ListFields():
        for value in held if field.is_repeated else [held]:
            if field.message_type:
                yield from numbers(value)
            elif isinstance(value, float):
                yield field.full_name, value


def judge(server, fuzz, code, message, given):
    if code == "INTERNAL" and "request id" in message:
        trace = server.wait_for("call", request_id=message.split()[-1])["exception"].splitlines()
        fuzz.report([line for line in trace if line.startswith("  File")][-1], "\n".join(trace[-16:]), given)
    elif code not in EXPECTED or not message:
        fuzz.report(code, f"{code}: {message}", given)


def check_survival(server, fuzz):
    fuzz.check()
    assert server.process.poll() is None
    assert not server.events("worker died")
    assert "Traceback" not in server.log


@pytest.mark.parametrize(
    ("make", "method"),
    # A sheet needs an assembly, and at the edges there seldom is one.
    [(random_request, "RenderSheet"), *product((random_request, request_at_the_edges), SEARCHES)],
)
def test_extreme_but_legal_values(server, fuzz, make, method):
    codes = Counter()
    for rng in fuzz.rounds(25):
        request = make(rng, method)
        codes[send(server, fuzz, method, request.SerializeToString(), MessageToDict(request))] += 1
    check_survival(server, fuzz)
    assert codes["OK"] >= codes.total() / 10, f"too few requests got past validation: {codes}"


@pytest.mark.parametrize("method", list(METHODS))
def test_values_of_any_kind(server, fuzz, method):
    for rng in fuzz.rounds(20):
        request = random_request(rng, method, wild=True)
        send(server, fuzz, method, request.SerializeToString(), MessageToDict(request))
    check_survival(server, fuzz)


def test_damaged_bytes(server, fuzz):
    for rng in fuzz.rounds(200):
        method = rng.choice(list(METHODS))
        data = mutated_bytes(rng, random_request(rng, method).SerializeToString())
        send(server, fuzz, method, data, data)
    check_survival(server, fuzz)


def damaged_json(rng, method):
    fields = MessageToDict(random_request(rng, method), preserving_proto_field_name=rng.random() < 0.5)
    match rng.randrange(4):
        case 0:
            return mutated_bytes(rng, json.dumps(fields).encode())
        case 1:
            return mutated_text(rng, json.dumps(fields)).encode()
    return json.dumps(mutated_document(rng, fields)).encode()


def test_damaged_json(server, fuzz):
    with httpx.Client(base_url=server.http_url + SERVICE, timeout=PATIENCE_S, trust_env=False) as client:
        for rng in fuzz.rounds(200):
            method = rng.choice(list(METHODS))
            body = damaged_json(rng, method)
            with fuzz.trying((method, body)):
                if error := post(client, method, body):
                    judge(server, fuzz, error["code"].upper(), error.get("message", ""), (method, body))
    check_survival(server, fuzz)


def post(client, method, body):
    """The Connect error, if there is one."""
    if not METHODS[method].client_streaming:
        response = client.post(method, content=body, headers={"content-type": "application/json"})
        answer = response.json()
        return None if response.status_code == 200 else answer
    framed = b"\0" + len(body).to_bytes(4) + body
    rest = client.post(method, content=framed, headers={"content-type": "application/connect+json"}).content
    # The last frame, whose flag is 2, says how the stream ended.
    while rest[0] != 2:
        rest = rest[5 + int.from_bytes(rest[1:5]) :]
    return json.loads(rest[5:]).get("error")
