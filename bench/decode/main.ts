// The CPU time and peak memory of `decode` on generated captures. Needs GNU time.
// Arguments: the octets of Content in each Data, then each capture's size in megabytes.
import type { Buffer } from "node:buffer";
import { ethernet, hex, pcap, tcp, udp } from "../../src/dissect/testing.ts";
import { shippedPath } from "../../src/input/mod.ts";
import { Data, Interest, sha256 } from "../../src/ndn/packet/mod.ts";

const [contentSize = 1000, ...given] = Deno.args.map(Number);
const content = crypto.getRandomValues(new Uint8Array(contentSize));
const PCAP_HEADER = 24;
const BATCH = 300;
const RECORD_HEADER = 16;
const TCP_SEQUENCE = 14 + 40 + 4;
const NUMBER = "0000000000";

/** In turn over UDP, Ethernet and TCP. One Interest in 100 has no answer. */
function templates(): { frame: Buffer; size: number; index: number; side: number }[] {
  const name = `/example/${NUMBER}`;
  const wires = [new Interest({ name, nonce: 1 }).encode(), new Data({ name, content }).encode()];
  return Array.from({ length: BATCH }).flatMap((_, index) =>
    wires.slice(0, index % 100 === 99 ? 1 : 2).map((wire, side) => {
      const frame = [
        udp(wire, { isBack: side === 1 }),
        ethernet("8624", wire, hex(2 + 2 * side, 6), hex(4 - 2 * side, 6)),
        tcp(0, wire, { isBack: side === 1, isIpv6: true }),
      ][index % 3]!;
      return { frame, size: wire.length, index, side };
    })
  );
}

/** 10,000 exchanges a second, each with a name of its own. Patching is faster than encoding. */
function* capture(size: number): Generator<Uint8Array> {
  yield pcap([]);
  const parts = templates();
  const batch = pcap(parts.map(({ frame }) => frame)).subarray(PCAP_HEADER);
  const sequences = [0, 0];
  for (let first = 0; size > 0; first += BATCH, size -= batch.length) {
    let at = 0;
    for (const { frame: { length }, size, index, side } of parts) {
      const microseconds = 100 * (first + index) + 50 * side;
      batch.writeUint32BE(Math.floor(microseconds / 1e6), at);
      batch.writeUint32BE(microseconds % 1e6, at + 4);
      const frame = batch.subarray(at + RECORD_HEADER, at += RECORD_HEADER + length);
      const number = frame.indexOf("example") + 9;
      frame.write(String(first + index).padStart(NUMBER.length, "0"), number);
      if (side === 1) frame.set(sha256(frame.subarray(number - 13, -34)), length - 32);
      if (index % 3 !== 2) continue;
      frame.writeUint32BE(sequences[side]!, TCP_SEQUENCE);
      sequences[side] = (sequences[side]! + size) >>> 0;
    }
    yield batch;
  }
}

for (const megabytes of given.length > 0 ? given : [10, 1000]) {
  const path = await Deno.makeTempFile({ suffix: ".pcap" });
  try {
    for (const part of capture(megabytes * 1e6)) Deno.writeFileSync(path, part, { append: true });
    const command = `time -f "${megabytes} MB: %U + %S s of CPU, peak RSS %M KiB" ` +
      `deno task --quiet ndnspec decode "$0" | tail -n 3`;
    const args = ["-c", `env ${command}`, path];
    await new Deno.Command("sh", { args, cwd: shippedPath(".") }).spawn().status;
  } finally {
    await Deno.remove(path);
  }
}
