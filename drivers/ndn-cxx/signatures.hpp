// Signing and verifying.
#pragma once

#include <ndn-cxx/encoding/buffer-stream.hpp>
#include <ndn-cxx/security/key-chain.hpp>
#include <ndn-cxx/security/signing-helpers.hpp>
#include <ndn-cxx/security/transform.hpp>
#include <ndn-cxx/security/verification-helpers.hpp>

#include "packets.hpp"

namespace security = ndn::security;

/** One key of the protocol, in a key chain of its own. */
class Key {
 public:
  explicit Key(const Input& key) : m_key(key), m_type(textAt(key, "type")) {
    if (m_type == "ed25519") throw Unsupported{"ndn-cxx has no Ed25519"};
  }

  /** Signs with the `keyName`, `signatureNonce`, `signatureTime` and `signatureSeqNum` given. */
  template <typename Packet>
  void sign(Packet& packet, const Input& fields) {
    ndn::SignatureInfo info;
    if (has(fields, "keyName")) info.setKeyLocator(toName(textAt(fields, "keyName")));
    if (has(fields, "signatureNonce")) info.setNonce(bytesAt(fields, "signatureNonce"));
    if (has(fields, "signatureTime")) {
      info.setTime(ndn::time::fromUnixTimestamp(millisecondsAt(fields, "signatureTime")));
    }
    if (has(fields, "signatureSeqNum")) info.setSeqNum(fields.get<uint64_t>("signatureSeqNum"));
    if (!m_signer) m_signer = makeSigner();
    m_signer->setSignatureInfo(info).setSignedInterestFormat(security::SignedInterestFormat::V03);
    m_keyChain.sign(packet, *m_signer);
  }

  /** Certifies the key of `request`, with `keyName` in the KeyLocator. */
  security::Certificate certify(const security::Certificate& request, const ndn::Name& keyName,
                                const security::MakeCertificateOptions& options) {
    ndn::SignatureInfo info;
    info.setKeyLocator(keyName);
    return m_keyChain.makeCertificate(request, makeSigner().setSignatureInfo(info), options);
  }

  template <typename Packet>
  bool verifies(const Packet& packet) {
    if (m_type == "digest") return security::verifySignature(packet, std::nullopt);
    if (m_type != "hmac") return security::verifySignature(packet, bytesAt(m_key, "publicKey"));
    auto secret = std::make_shared<security::transform::PrivateKey>();
    secret->loadRaw(ndn::KeyType::HMAC, bytesAt(m_key, "secret"));
    m_keyChain.importPrivateKey("/secret", secret);
    return security::verifySignature(packet, m_keyChain.getTpm(), "/secret",
                                     ndn::DigestAlgorithm::SHA256);
  }

 private:
  security::SigningInfo makeSigner() {
    using namespace security::transform;
    if (m_type == "digest") return ndn::signingWithSha256();
    if (m_type == "hmac") {
      std::ostringstream base64;
      bufferSource(bytesAt(m_key, "secret")) >> base64Encode(false) >> streamSink(base64);
      return security::SigningInfo().setSigningHmacKey(base64.str());
    }
    // A SafeBag is the only way to bring a key pair into a key chain.
    const std::string password = "driver";
    PrivateKey privateKey;
    privateKey.loadPkcs1(bytesAt(m_key, "privateKey"));
    ndn::OBufferStream encrypted;
    privateKey.savePkcs8(encrypted, password.data(), password.size());
    security::Certificate certificate;
    certificate.setName("/driver/KEY/1/self/v=1").setContent(bytesAt(m_key, "publicKey"));
    m_keyChain.sign(certificate, ndn::signingWithSha256());
    m_keyChain.importSafeBag({certificate, *encrypted.buf()}, password.data(), password.size());
    return ndn::signingByKey(certificate.getKeyName());
  }

  Input m_key;
  std::string m_type;
  ndn::KeyChain m_keyChain{"pib-memory:", "tpm-memory:"};
  std::optional<security::SigningInfo> m_signer;
};

inline Output encodeData(const Input& input) {
  auto data = makeData(input);
  ndn::KeyChain("pib-memory:", "tpm-memory:").sign(data, ndn::signingWithSha256());
  return {{"wire", hex(data.wireEncode())}};
}

inline Output sign(const Input& input) {
  Key key(input.get_child("key"));
  auto signAndEncode = [&](auto packet) {
    key.sign(packet, input);
    return hex(packet.wireEncode());
  };
  bool isData = textAt(input, "packet") == "data";
  Output output{
      {"wire", isData ? signAndEncode(makeData(input)) : signAndEncode(makeInterest(input))}};
  // The key chain gives an HMAC key a name of its own.
  if (textAt(input, "key.type") == "hmac") output["omitted"] = list({quote("keyName")});
  return output;
}

inline Output verify(const Input& input) {
  Key key(input.get_child("key"));
  auto wire = blockAt(input, "wire");
  bool holds = wire.type() == ndn::tlv::Data ? key.verifies(ndn::Data(wire))
                                             : key.verifies(ndn::Interest(wire));
  if (!holds) throw std::runtime_error("the signature does not hold");
  return {};
}
