import assert from "node:assert/strict";
import { InputError } from "../../input/mod.ts";
import { Data } from "../../ndn/packet/mod.ts";
import { findProgram } from "../../targets/mod.ts";
import { ethernet, octets, pcap, udp } from "../testing.ts";
import { parseOctets } from "./parse.ts";

const HEX = "05150710080461206263080861626364656631320a0101";
const hexOf = (text) => parseOctets(text, "f").map(({ bytes }) => bytes.toHex());

const FORMS = {
  "Wireshark": `0000   05 15 07 10 08 04 61 20 62 63 08 08 61 62 63 64
0010   65 66 31 32 0a 01 01`,
  "Wireshark with text": `0000   05 15 07 10 08 04 61 20 62 63 08 08 61 62 63 64   ......a bc..abcd
0010   65 66 31 32 0a 01 01                              ef12...`,
  "blanks collapsed": `0000 05 15 07 10 08 04 61 20 62 63 08 08 61 62 63 64 ......a bc..abcd
0010 65 66 31 32 0a 01 01 ef12...`,
  "stale text": `0000   05 15 07 10 08 04 61 20 62 63 08 08 61 62 63 64   ......x yz..abcd
0010   65 66 31 32 0a 01 01                              ef99...`,
  "tshark": `Frame (23 bytes):
0000  05 15 07 10 08 04 61 20 62 63 08 08 61 62 63 64   ......a bc..abcd
0010  65 66 31 32 0a 01 01                              ef12...
Reassembled TCP (2 bytes):
0000  05 15                                             ..`,
  "tcpdump": `12:00:01.000001 IP 10.0.0.1.6363 > 10.0.0.2.6363: UDP, length 23
\t0x0000:  0515 0710 0804 6120 6263 0808 6162 6364  ......a.bc..abcd
\t0x0010:  6566 3132 0a01 01                        ef12...`,
  "gdb": `0x7ffe0ff8 <buf>:\t0x05\t0x15\t0x07\t0x10\t0x08\t0x04\t0x61\t0x20
0x7ffe1000 <buf+8>:\t0x62\t0x63\t0x08\t0x08\t0x61\t0x62\t0x63\t0x64
0x7ffe1008 <buf+16>:\t0x65\t0x66\t0x31\t0x32\t0x0a\t0x01\t0x01`,
  "PowerShell": `           00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F

00000000   05 15 07 10 08 04 61 20 62 63 08 08 61 62 63 64  ......a bc..abcd
00000010   65 66 31 32 0A 01 01                             ef12...`,
  "C array": `/* Frame (23 bytes) */ static const unsigned char pkt1[23] = {
0x05, 0x15, 0x07, 0x10, 0x08, 0x04, 0x61, 0x20, /* ......{ */
0x62, 0x63, 0x08, 0x08, 0x61, 0x62, 0x63, 0x64, // "it's" [1, 2]
0x65, 0x66, 0x31, 0x32, 0xa, 1, 01, };`,
  "decimal list": `Uint8Array(23) [ ${[...octets(HEX)].join(", ")} ]`,
  "Rust": `let p: [u8; 23] = [${[...octets(HEX)].join(",")}];`,
  "Node": `<Buffer ${HEX.replace(/../g, "$& ").trim()}>`,
  ".NET": HEX.match(/../g).join("-"),
  "C string": String.raw`"\x05\x15\x07\x10\x08\x04\x61\x20" \
"bc\010\babcdef12\n\1\001"`,
  "Python": String.raw`wire = b'\x05\x15\x07\x10\x08\x04a bc\x08\x08abcdef12\n\x01\x01'`,
  "unquoted": String.raw`\x05\x15\x07\x10\x08\x04a bc\x08\x08abcdef12\n\x01\x01`,
  "quoted hex in a fence": "```text\n" + `"${HEX}" # an Interest` + "\n```",
  "PEM": `-----BEGIN X-----\n${octets(HEX).toBase64()}\n-----END X-----`,
  "YAML stream": `packets:\n  - data: !!binary |\n      ${octets(HEX).toBase64()}\n`,
};

Deno.test("each way of writing octets down gives the same octets", () => {
  for (const [name, text] of Object.entries(FORMS)) assert.deepEqual(hexOf(text), [HEX], name);
});

Deno.test("each dump, array or frame is a run of its own", () => {
  for (const text of [FORMS.tcpdump, FORMS["C array"], FORMS.Python]) {
    assert.deepEqual(hexOf(`${text}\n\n${text}`), [HEX, HEX]);
  }
  const frame = ethernet("8624", HEX).toHex();
  assert.deepEqual(hexOf(`${frame}\n${frame}`), [frame, frame]);
  assert.deepEqual(hexOf(`${HEX.slice(0, -2)}\n${HEX}`), [HEX.slice(0, -2), HEX]);
  const datagram = udp(HEX).toHex();
  assert.deepEqual(hexOf(`${datagram}\n${HEX}`), [datagram, HEX]);
  assert.deepEqual(hexOf(`${HEX}\n${datagram}`), [HEX, datagram]);
  assert.deepEqual(hexOf(datagram.replace(HEX, "\n$&")), [datagram]);
  const followed = "00000000  05 01\n    00000000  06 02\n00000002  03\n    00000002  04";
  assert.deepEqual(hexOf(followed), ["050103", "060204"]);
});

Deno.test("octets in another form are never passed over", () => {
  const array = HEX.replace(/../g, "0x$&, ");
  const others = [
    HEX,
    HEX.replace(/../g, "$& "),
    "OO17   05 15 07 10 08",
    "001g   05",
    `b = fromHex("${HEX}");`,
    `b = { tlv::Interest, ${array}};`,
    `b = { ${array}`,
  ];
  for (const first of [FORMS.Wireshark, FORMS["C array"], FORMS.Python]) {
    const line = first.split("\n").length + 1;
    for (const other of others) {
      assert.throws(() => hexOf(`${first}\n${other}`), new RegExp(`f:${line}: `), other);
    }
    assert.deepEqual(hexOf(`${first}\n# was ${array}`), [HEX]);
  }
  assert.throws(() => hexOf(`${FORMS.Python}\n${FORMS.Rust}`), /f:2: these octets/);
  assert.throws(() => hexOf(`${HEX}\n${FORMS.Wireshark}`), /f:1: these octets/);
});

Deno.test("Wireshark's packet details are passed over, but for the size of each frame", () => {
  const details = (size) =>
    `No.     Time           Source                Protocol Length Info
      7 0.000000       10.0.0.1              UDP      ${size}     40000 → 6363 Len=13

Frame 7: ${size} bytes on wire (${
      8 * size
    } bits), 23 bytes captured (184 bits) on interface lo, id 0
Internet Protocol Version 4, Src: 10.0.0.1, Dst: 10.0.0.2
    0100 .... = Version: 4
        0000 00.. = Differentiated Services Codepoint: Default (0)
    .... 0000 0000 0000 0000 0000 = Flow Label: 0x00000
Data (13 bytes)
    Data: 050b07030801610a0401020304

`;
  const text = `${details(23)}${FORMS.tshark}\n\n\f${details(90)}${FORMS["Wireshark with text"]}`;
  for (const form of [text, text.replace(/^/gm, "    "), text.replace(/ +/g, " ")]) {
    const frames = parseOctets(form).map(({ bytes, size }) => [bytes.toHex(), size]);
    assert.deepEqual(frames, [[HEX, 23], [HEX, 90]]);
  }
  for (const dump of ["", "0000  05 15   ..", `${details(23)}${FORMS.Wireshark}`]) {
    assert.throws(() => hexOf(details(23) + dump), /f:4: the 23 octets of frame 7 do not follow/);
  }
  assert.throws(() => hexOf(`${details(23)}${FORMS.Wireshark}\n${HEX}`), /f:14: these octets/);
});

Deno.test("plain hex is not taken for offsets", () => {
  assert.deepEqual(hexOf("0606 1504\n0000 0000"), ["0606150400000000"]);
});

Deno.test("a mistake is reported with its line, and does not make other octets", () => {
  const mistakes = [
    [FORMS.Wireshark.replace("0010", "0020"), /f:2: this offset/],
    [FORMS.Wireshark.replace("31", "3l"), /f:2: "3l"/],
    [FORMS.Wireshark.replace("65", "g5"), /f:2: "g5"/],
    [FORMS["C array"].replace("0x66", "0x666"), /f:4: "0x666" is not an octet/],
    [FORMS.Python.replace("\\n", "\\q"), /f:1: .* does not stand for an octet/],
    [" 05 15\n*\n 01", /f:2: .*od -v/],
    ["Dear all, the packet is attached.", /not a hex digit/],
  ];
  for (const [text, message] of mistakes) {
    assert.throws(
      () => hexOf(text),
      (error) => error instanceof InputError && message.test(error.message),
      text,
    );
  }
});

const COMMANDS = {
  "xxd": ["", "-p", "-i", "-u -g1", "-g4", "-g0", "-e", "-b", "-a", "-d", "-c 7", "-o 4096"],
  "od": ["", "-b", "-c", "-x", "-tx1", "-tx4", "-tu1", "-Ax -tx1z", "-Ad -tx1", "-An -v -tx1"],
  "hexdump": ["", "-C", "-b", "-c", "-x", "-o"],
  "tshark": ["-P -x -r", "-V -x -r"],
};

for (const [program, choices] of Object.entries(COMMANDS)) {
  Deno.test(`what ${program} prints is read back`, { ignore: !findProgram(program) }, async () => {
    const every = Uint8Array.from({ length: 256 }, (_, octet) => octet);
    const content = octets(every, new Uint8Array(80), "2020616220636420207c");
    const wires = [octets(HEX), new Data({ name: "/a", content }).encode()];
    const path = await Deno.makeTempFile();
    try {
      for (const wire of program === "tshark" ? [ethernet("8624", wires[1])] : wires) {
        await Deno.writeFile(path, program === "tshark" ? pcap([wire]) : wire);
        for (const flags of choices) {
          const args = [...flags.split(" ").filter(Boolean), path];
          const { stdout } = await new Deno.Command(program, { args }).output();
          const text = new TextDecoder().decode(stdout);
          assert.deepEqual(hexOf(text), [wire.toHex()], `${flags}\n${text}`);
        }
      }
    } finally {
      await Deno.remove(path);
    }
  });
}
