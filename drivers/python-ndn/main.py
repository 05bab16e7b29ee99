"""The ndnspec driver for python-ndn."""

import asyncio
import inspect
import json
import sys
import traceback
from importlib.metadata import version
from pathlib import Path

import certificates
import exchange
import names
import packets
import signatures
from values import Fields, Refused, Unsupported

OPERATIONS = {
    "decode-number": names.decode_number,
    "encode-number": names.encode_number,
    "decode-integer": names.decode_integer,
    "encode-integer": names.encode_integer,
    "decode-name": names.decode_name,
    "encode-name": names.encode_name,
    "parse-uri": names.parse_uri,
    "print-uri": names.print_uri,
    "compare-names": names.compare_names,
    "decode-convention": names.decode_convention,
    "encode-convention": names.encode_convention,
    "decode-interest": packets.decode_interest,
    "encode-interest": packets.make_interest,
    "decode-data": packets.decode_data,
    "encode-data": packets.make_data,
    "decode-lp": packets.decode_lp,
    "encode-lp": packets.encode_lp,
    "sign": signatures.sign,
    "verify": signatures.verify,
    "consume": exchange.consume,
    "produce": exchange.produce,
    "register": exchange.register,
    "issue": certificates.issue,
    "consume-validated": certificates.consume_validated,
}

FEATURES = [
    "wide-times",
    "convention-uri",
    "data-signature-time",
    "lp-local-fields",
    "lp-congestion",
    "lp-self-learning",
    "send-nack",
    "receive-nack",
    "return-pit-token",
]

# What its own documents show to be intended.
CHOICES = ["literal-periods", "no-uri-scheme"]


def is_ours(error: Exception) -> bool:
    """Whether the driver raised this itself. Its own mistake must not pass for a refusal."""
    return (
        Path(traceback.extract_tb(error.__traceback__)[-1].filename).parent == Path(__file__).parent
    )


async def respond(request: Fields) -> Fields:
    if request["op"] == "hello":
        supports = [*OPERATIONS, *FEATURES, *CHOICES]
        return {"output": {"version": version("python-ndn"), "supports": supports}}
    try:
        output = OPERATIONS[request["op"]](request["input"])
        return {"output": await output if inspect.isawaitable(output) else output}
    except Unsupported as error:
        return {"unsupported": str(error)}
    except Refused as error:
        return {"refused": str(error)}
    except Exception as error:
        if is_ours(error):
            raise
        return {"refused": f"{type(error).__name__}: {error}"}


async def main() -> None:
    # Reading on a thread leaves the event loop free for a producer.
    while line := await asyncio.to_thread(sys.stdin.readline):
        request = json.loads(line)
        print(json.dumps({"id": request["id"]} | await respond(request)), flush=True)


asyncio.run(main())
