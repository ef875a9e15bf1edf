"""TLS and mutual TLS, with certificates made for the run."""

import ipaddress
from datetime import UTC, datetime, timedelta

import grpc
import httpx
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from grpc_health.v1 import health_pb2, health_pb2_grpc

from configurator.api.listeners import load_tls
from configurator.api.settings import Settings, StartError
from tests.configurator.api.doors import PROTOCOLS, open_door
from tests.servers import running_server

pytestmark = pytest.mark.xdist_group("servers with tls")

KEY = "erp-secret-0123456789"


def issue(folder, name, issuer=None):
    """Write NAME.pem and NAME.key. With no issuer, it is an authority."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    subject = x509.Name.from_rfc4514_string(f"CN={name}")
    signer_name, signer_key = issuer or (subject, key)
    certificate = (
        x509.CertificateBuilder(
            signer_name,
            subject,
            key.public_key(),
            x509.random_serial_number(),
            now - timedelta(1),
            now + timedelta(1),
        )
        .add_extension(x509.BasicConstraints(ca=issuer is None, path_length=None), critical=True)
        .add_extension(
            x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address("127.0.0.1"))]), critical=False
        )
        .sign(signer_key, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    (folder / f"{name}.pem").write_bytes(certificate.public_bytes(pem))
    (folder / f"{name}.key").write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    return subject, key


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tls")
    ours = issue(folder, "ours")
    issue(folder, "server", ours)
    issue(folder, "client", ours)
    issue(folder, "stranger", issue(folder, "theirs"))
    return folder


@pytest.fixture(scope="module")
def with_keys(files):
    flags = ["--tls-cert", files / "server.pem", "--tls-key", files / "server.key"]
    with running_server(*flags, env={"CONFIGURATOR_API_KEYS": f"erp {KEY}"}) as running:
        yield running


@pytest.fixture(scope="module")
def mutual(files):
    flags = ["--tls-cert", files / "server.pem", "--tls-key", files / "server.key"]
    with running_server(*flags, "--tls-client-ca", files / "ours.pem", "--health-port", 0) as running:
        yield running


def code(server, protocol, authority=None, identity=None, key=KEY):
    """A connection that fails is UNAVAILABLE by any protocol."""
    with open_door(server, protocol, authority, identity) as door:
        try:
            return door.call("GetCatalog", {}, headers={"x-api-key": key}).code
        except httpx.TransportError:
            return "UNAVAILABLE"


@pytest.mark.parametrize("protocol", PROTOCOLS)
def test_tls_with_keys(with_keys, files, protocol):
    assert code(with_keys, protocol) == "UNAVAILABLE"
    assert code(with_keys, protocol, files / "theirs.pem") == "UNAVAILABLE"
    assert code(with_keys, protocol, files / "ours.pem", key="wrong") == "UNAUTHENTICATED"
    assert code(with_keys, protocol, files / "ours.pem") == "OK"


@pytest.mark.parametrize("protocol", PROTOCOLS)
def test_mutual_tls_admits_only_the_authoritys_clients(mutual, files, protocol):
    authority = files / "ours.pem"
    assert code(mutual, protocol) == "UNAVAILABLE"
    assert code(mutual, protocol, authority) == "UNAVAILABLE"
    assert (
        code(mutual, protocol, authority, (files / "stranger.pem", files / "stranger.key")) == "UNAVAILABLE"
    )
    assert code(mutual, protocol, authority, (files / "client.pem", files / "client.key")) == "OK"


def test_the_health_port_needs_no_certificate_and_serves_nothing_else(mutual):
    with grpc.insecure_channel(mutual.health_address) as channel:
        health = health_pb2_grpc.HealthStub(channel).Check(health_pb2.HealthCheckRequest())
        assert health.status == health.SERVING
        with pytest.raises(grpc.RpcError) as refusal:
            channel.unary_unary("/configurator.v1.ConfiguratorService/GetCatalog")(b"")
    assert refusal.value.code() == grpc.StatusCode.UNIMPLEMENTED


@pytest.mark.parametrize(
    ("names", "cause"),
    [
        (("server.pem", "client.key"), "are not a PEM certificate and its unencrypted private key"),
        (("server.pem", "missing.key"), "cannot read .*missing.key"),
        (("server.pem", "server.key", "client.key"), "client.key holds no PEM certificate"),
    ],
)
def test_files_that_cannot_serve_are_named(files, names, cause):
    paths = dict(
        zip(("tls_cert", "tls_key", "tls_client_ca"), (files / name for name in names), strict=False)
    )
    with pytest.raises(StartError, match=cause):
        load_tls(Settings(**paths))
