"""A consumer and a producer on a forwarder."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import TypeVar

from ndn import app, appv2, encoding, security
from ndn.app_support import nfd_mgmt
from ndn.app_support.segment_fetcher import segment_fetcher
from ndn.client_conf import default_face
from ndn.encoding import BinaryStr, Component, FormalName, SignaturePtrs
from ndn.types import InterestNack, ValidResult
from ndn.utils import gen_nonce

from signatures import RequestedSigner, holds
from values import Fields, Refused, bytes_at, number_at, plain_component, to_hex, to_name

App = TypeVar("App", app.NDNApp, appv2.NDNApp)
Validator = Callable[[FormalName, SignaturePtrs, appv2.PktContext], Awaitable[ValidResult]]

# The event loop holds its tasks only weakly.
running: set[asyncio.Task] = set()


async def connect(application: App) -> App:
    connected = asyncio.Event()

    async def on_start() -> None:
        connected.set()

    loop = asyncio.create_task(application.main_loop(on_start()))
    running.add(loop)
    await asyncio.wait([loop, asyncio.create_task(connected.wait())], return_when="FIRST_COMPLETED")
    if loop.done():
        loop.result()
    return application


def validator_for(key: Fields) -> Validator:
    async def validate(
        name: FormalName, signature: SignaturePtrs, _: appv2.PktContext
    ) -> ValidResult:
        return ValidResult.PASS if await holds(key, name, signature) else ValidResult.FAIL

    return validate


async def fetch_segments(given: Fields) -> Fields:
    # The segment fetcher exists only for the first application interface.
    consumer = await connect(
        app.NDNApp(default_face(given["forwarder"]), security.KeychainDigest())
    )
    try:
        parts = [bytes(part) async for part in segment_fetcher(consumer, to_name(given["name"]))]
        return {"content": to_hex(b"".join(parts))}
    finally:
        consumer.shutdown()


async def consume(given: Fields) -> Fields:
    if given.get("segmented"):
        return await fetch_segments(given)
    consumer = await connect(appv2.NDNApp(default_face(given["forwarder"])))
    parameters = bytes_at(given, "applicationParameters")
    validator = validator_for(given["key"]) if "key" in given else appv2.pass_all
    # NDNApp.express takes parameters only together with a signer.
    signer = RequestedSigner(given) if "key" in given else None
    param = encoding.InterestParam(nonce=gen_nonce())
    wire, name = encoding.make_interest(to_name(given["name"]), param, parameters, signer, True)
    try:
        _, content, _ = await consumer.express_raw_interest(name, param, wire, validator)
        return {"content": to_hex(content)}
    except InterestNack as nack:
        return {"nackReason": str(nack.reason)}
    finally:
        consumer.shutdown()


async def produce(given: Fields) -> Fields:
    producer = await connect(appv2.NDNApp(default_face(given["forwarder"])))
    prefix = to_name(given["prefix"])
    segments = [bytes.fromhex(segment) for segment in given["segments"]]
    signer = RequestedSigner(given)

    def answer(
        name: FormalName,
        parameters: BinaryStr | None,
        reply: appv2.ReplyFunc,
        context: appv2.PktContext,
    ) -> None:
        service = plain_component(name[len(prefix)])
        if service == "nack":
            reply(encoding.make_network_nack(context["raw_packet"], encoding.NackReason.CONGESTION))
            return
        content, last = segments[0] if service == "plain" else parameters, None
        if service == "segmented":
            if Component.get_type(name[-1]) != Component.TYPE_SEGMENT:
                name = name + [Component.from_segment(0)]
            if Component.to_number(name[-1]) >= len(segments):
                return
            content = segments[Component.to_number(name[-1])]
            last = Component.from_segment(len(segments) - 1)
        reply(producer.make_data(name, content, signer, freshness_period=1000, final_block_id=last))

    producer.attach_handler(prefix, answer, appv2.pass_all)
    producer.attach_handler(prefix + to_name("/signed"), answer, validator_for(given["key"]))
    if not await producer.register(prefix):
        raise Refused("the prefix was not registered")
    return {}


async def register(given: Fields) -> Fields:
    producer = await connect(appv2.NDNApp(default_face(given["forwarder"])))
    flags = nfd_mgmt.RouteFlags.NO_FLAG
    if given["childInherit"]:
        flags |= nfd_mgmt.RouteFlags.CHILD_INHERIT
    if given["capture"]:
        flags |= nfd_mgmt.RouteFlags.CAPTURE
    # NDNApp.register takes nothing but the name.
    command = nfd_mgmt.make_command_v2(
        "rib",
        "register",
        producer.face,
        name=to_name(given["prefix"]),
        flags=flags.value,
        origin=number_at(given, "origin"),
        cost=number_at(given, "cost"),
        expiration_period=number_at(given, "expirationPeriod"),
    )
    signer = security.DigestSha256Signer(for_interest=True)
    try:
        _, reply, _ = await producer.express(command, appv2.pass_all, b"", signer)
    finally:
        producer.shutdown()
    response = nfd_mgmt.parse_response(reply)
    if response["status_code"] != 200:
        raise Refused(f"rib/register: {response['status_code']} {response['status_text']}")
    return {}
