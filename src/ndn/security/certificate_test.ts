import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Data, type DataInit, KeyLocator, Name, type SignatureFields } from "../packet/mod.ts";
import { DecodeError, fromHex, toHex } from "../tlv/mod.ts";
import {
  Certificate,
  CertificateCache,
  exportSafeBag,
  fromBase64File,
  importSafeBag,
  issueCertificate,
  keyNameOf,
  PrivateKey,
  PublicKey,
  SecurityError,
  selfSign,
} from "./mod.ts";
import { namesOf, PAST } from "./testing.ts";

const root = PrivateKey.generate("/a", "ed25519");
const key = PrivateKey.generate("/a/b", "ed25519");
const certificate = issueCertificate(key, root, { issuerId: "ca", version: 7 });

function variant(init: Partial<DataInit>, fields: SignatureFields = {}): Uint8Array {
  const { name, contentType, freshnessPeriod, content } = certificate.data;
  return new Data({ name, contentType, freshnessPeriod, content, ...init })
    .sign(root, { validityPeriod: PAST, ...fields }).encode();
}

Deno.test("an issued certificate has the name, MetaInfo and signature of the spec", () => {
  assert.equal(String(certificate.name), `${key.name}/ca/v=7`);
  assert.equal(String(certificate.identity), "/a/b");
  assert.deepEqual([certificate.data.contentType, certificate.data.freshnessPeriod], [2, 3600000]);
  assert.deepEqual(certificate.publicKey.spki, key.publicKey.spki);
  assert.ok(root.publicKey.verify(certificate.data));
  assert.ok(certificate.validity.includes(Date.now()));
  assert.deepEqual([certificate.isSelfSigned, selfSign(key).isSelfSigned], [false, true]);
  assert.throws(() => issueCertificate({ ...key, name: "/a/b" }, root), RangeError);
});

Deno.test("a Data that breaks the certificate format is refused", () => {
  const unlocated = { signatureType: 5, sign: () => fromHex("00") };
  const broken: [Uint8Array, string][] = [
    [variant({ name: "/a/b/KEY/1/v=1" }), "bad-value"],
    [variant({ name: "/a/key/1/ca/v=1" }), "bad-value"],
    [variant({ name: "/a/KEY/1/ca/1" }), "bad-value"],
    [variant({ contentType: undefined }), "bad-value"],
    [variant({ freshnessPeriod: undefined }), "missing-element"],
    [variant({ content: "" }), "missing-element"],
    [variant({}, { validityPeriod: undefined }), "missing-element"],
    [
      Data.decode(variant({})).sign(unlocated, { validityPeriod: PAST }).encode(),
      "missing-element",
    ],
    [variant({}, { extensions: [fromHex("fd010300")] }), "unknown-critical"],
  ];
  for (const [wire, code] of broken) assert.throws(() => Certificate.decode(wire), { code });
  assert.equal(String(Certificate.decode(variant({ name: "/KEY/1/ca/%FD%01" })).identity), "/");
});

Deno.test("extensions are written, kept and read", () => {
  const issued = selfSign(key, { description: [["k", "é"]], extensions: [fromHex("fd010401ff")] });
  assert.deepEqual(issued.extensions.map(({ wire }) => toHex(wire)), [
    "fd01020ffd02000bfd0201016bfd020202c3a9",
    "fd010401ff",
  ]);
  assert.deepEqual(issued.description, [["k", "é"]]);
  assert.deepEqual(selfSign(key, { extensions: [fromHex("fd010201ff")] }).description, []);
  assert.throws(() => selfSign(key, { description: [["k", ""]] }), RangeError);
});

Deno.test("a certificate matches its key's name, its own names and its KeyDigest", () => {
  const { name, fullName } = certificate.data;
  const matches = (locator: Name | Uint8Array) => certificate.matches(new KeyLocator(locator));
  for (const locator of [key.name, name.prefix(-1), name, fullName]) {
    assert.ok(matches(locator));
    assert.equal(String(keyNameOf(locator)), String(key.name));
  }
  assert.ok(matches(key.publicKey.digest));
  const others = [key.name.prefix(-1), key.name.append("x"), root.name, root.publicKey.digest];
  for (const locator of others) assert.equal(matches(locator), false);
  assert.equal(keyNameOf(Name.from("/a/b/KEY")), undefined);
});

Deno.test("a certificate file reads the same however it was saved", () => {
  const text = certificate.toBase64();
  assert.match(text, /^(.{64}\n)+.{1,64}\n$/);
  const saved = [`\uFEFF${text}`, text.replaceAll("\n", " \r\n\r\n"), text.replace(/[\n=]/g, "")];
  for (const form of saved) {
    assert.deepEqual(Certificate.fromBase64(form).encode(), certificate.encode());
  }
  assert.equal(toHex(fromBase64File("AQ==\nAgM=\nBAUG\n")), "010203040506");
});

Deno.test("bad base64 is refused with its line", () => {
  assert.throws(() => fromBase64File("AAAA\nAA-A\n"), { code: "bad-base64", line: 2 });
  assert.throws(() => fromBase64File("AAAA\nAAAA\nA\n\n"), { code: "bad-base64", line: 3 });
  assert.throws(() => fromBase64File("=AAAA"), { code: "bad-base64", line: 1 });
});

Deno.test("a SafeBag opens with its passphrase and no other", () => {
  const text = exportSafeBag({ privateKey: key, certificate }, "sésame");
  const { privateKey } = importSafeBag(text, "sésame");
  assert.ok(privateKey.name.equals(key.name));
  assert.ok(key.publicKey.verify(new Data({ name: "/a" }).sign(privateKey)));
  assert.throws(() => importSafeBag(text, "sesame"), { code: "bad-passphrase" });
  assert.throws(() => importSafeBag(certificate.toBase64(), "x"), { code: "unexpected-type" });
});

Deno.test("a SafeBag whose key is not the certificate's is refused", () => {
  const hex = toHex(fromBase64File(exportSafeBag({ privateKey: key, certificate }, "x")));
  const swapped = hex.replace(toHex(key.publicKey.spki), toHex(root.publicKey.spki));
  assert.throws(() => importSafeBag(fromHex(swapped), "x"), { code: "key-mismatch" });
});

Deno.test("a SafeBag cannot demand hours of key derivation", () => {
  const hex = toHex(fromBase64File(exportSafeBag({ privateKey: key, certificate }, "x")));
  // Two octets of the salt make room for a count of 2^31 - 1.
  const costly = hex.replace(/0410(.{28})....02020800/, "040e$102047fffffff");
  assert.throws(() => importSafeBag(fromHex(costly), "x"), { code: "unsupported-key" });
});

Deno.test("a damaged certificate gives a value or a typed error", async () => {
  const wire = selfSign(PrivateKey.generate("/a"), { description: [["k", "v"]] }).encode();
  await fc.assert(
    fc.property(fc.nat(wire.length - 1), fc.nat(255), (index, octet) => {
      try {
        const { description, publicKey, data } = Certificate.decode(wire.with(index, octet));
        return description.length <= 1 && publicKey.verify(data) === (octet === wire[index]);
      } catch (error) {
        return error instanceof DecodeError || error instanceof SecurityError;
      }
    }),
    { seed: 1, numRuns: 400 },
  );
});

Deno.test("a cache drops the least recently used certificate, and any that is old", () => {
  let time = 0;
  const cache = new CertificateCache({ capacity: 3, lifetime: 10, now: () => time });
  const newer = issueCertificate(key, root, { version: 300 });
  for (const added of [certificate, newer, selfSign(root)]) cache.add(added);
  cache.find(key.keyLocator);
  cache.add(selfSign(PrivateKey.generate("/c", "ed25519")));
  assert.deepEqual(cache.find(root.keyLocator), []);
  assert.deepEqual(namesOf(cache.find(key.keyLocator)), namesOf([newer, certificate]));
  time = 10;
  assert.deepEqual([cache.find(key.keyLocator), cache.size], [[], 0]);
});

Deno.test("a damaged SafeBag gives a typed error, or the same key", () => {
  const wire = fromBase64File(exportSafeBag({ privateKey: key, certificate }, "x"));
  const start = certificate.encode().length + 6;
  fc.assert(
    fc.property(fc.integer({ min: start, max: start + 60 }), fc.nat(255), (index, octet) => {
      try {
        return importSafeBag(wire.with(index, octet), "x").privateKey.name.equals(key.name);
      } catch (error) {
        return error instanceof DecodeError || error instanceof SecurityError;
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

Deno.test("a key for which anybody can sign is refused", () => {
  const smallOrder = [
    "01".padEnd(64, "0"),
    "00".padEnd(64, "0"),
    "80".padStart(64, "0"),
    `ec${"ff".repeat(30)}7f`,
    // 1 again, as 2^255 - 18.
    `ee${"ff".repeat(30)}7f`,
    "26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05",
  ].map((point) => `302a300506032b6570032100${point}`);
  const exponentOne = `30819d300d06092a864886f70d010101050003818b0030818702818100${
    "ff".repeat(128)
  }020101`;
  for (const spki of [...smallOrder, exponentOne]) {
    assert.throws(() => new PublicKey(fromHex(spki)), { code: "bad-key" }, spki);
  }
  assert.equal(new PublicKey(fromHex(exponentOne.replace(/01$/, "03"))).algorithm, "rsa");
});
