"""Issuing a certificate, and validating with certificates from the network."""

from datetime import UTC, datetime

from ndn import app, security
from ndn.app_support.security_v2 import derive_cert, parse_certificate
from ndn.client_conf import default_face
from ndn.security.validator.cascade_validator import CascadeChecker, MemoryKeyStorage
from ndn.types import ValidationFailure

from exchange import connect
from signatures import RequestedSigner
from values import Fields, to_hex, to_name


def issue(given: Fields) -> Fields:
    request = parse_certificate(bytes.fromhex(given["request"]))
    start, end = int(given["notBefore"]), int(given["notAfter"])
    _, wire = derive_cert(
        request.name[:-2],
        given["issuerId"],
        request.content,
        RequestedSigner(given),
        datetime.fromtimestamp(start, UTC),
        end - start,
    )
    return {"wire": to_hex(wire)}


async def consume_validated(given: Fields) -> Fields:
    # The checker of chains exists only for the first application interface.
    consumer = await connect(
        app.NDNApp(default_face(given["forwarder"]), security.KeychainDigest())
    )
    checker = CascadeChecker(consumer, bytes.fromhex(given["anchor"]), MemoryKeyStorage())
    accepted = []
    try:
        for name in given["names"]:
            try:
                await consumer.express_interest(to_name(name), validator=checker)
                accepted.append(True)
            except ValidationFailure:
                accepted.append(False)
    finally:
        consumer.shutdown()
    return {"accepted": accepted}
