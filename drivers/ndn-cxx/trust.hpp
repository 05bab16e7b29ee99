// ValidityPeriod, certificates and validators.
#pragma once

#include <ndn-cxx/security/additional-description.hpp>
#include <ndn-cxx/security/certificate-fetcher-offline.hpp>
#include <ndn-cxx/security/validation-policy-accept-all.hpp>
#include <ndn-cxx/security/validation-policy-signed-interest.hpp>
#include <ndn-cxx/security/validation-policy-simple-hierarchy.hpp>
#include <ndn-cxx/security/validator.hpp>
#include <ndn-cxx/util/time-unit-test-clock.hpp>

#include "signatures.hpp"

inline Output readPeriod(const security::ValidityPeriod& period) {
  auto seconds = [](ndn::time::system_clock::time_point time) {
    return number(ndn::time::toUnixTimestamp<ndn::time::seconds>(time).count());
  };
  auto [notBefore, notAfter] = period.getPeriod();
  return {{"notBefore", seconds(notBefore)}, {"notAfter", seconds(notAfter)}};
}

inline ndn::time::system_clock::time_point timeAt(const Input& input, const char* key) {
  return ndn::time::fromUnixTimestamp(millisecondsAt(input, key));
}

inline Output decodeValidity(const Input& input) {
  return readPeriod(security::ValidityPeriod(blockAt(input, "wire")));
}

inline security::ValidityPeriod periodAt(const Input& input) {
  auto at = [&](const char* key) {
    return ndn::time::getUnixEpoch() + ndn::time::seconds(input.get<int64_t>(key));
  };
  return {at("notBefore"), at("notAfter")};
}

inline Output encodeValidity(const Input& input) {
  return {{"wire", hex(periodAt(input).wireEncode())}};
}

inline Output checkValidity(const Input& input) {
  security::ValidityPeriod period(blockAt(input, "wire"));
  return {{"covers", flag(period.isValid(timeAt(input, "time")))}};
}

inline Output roundValidity(const Input& input) {
  return readPeriod(security::ValidityPeriod(timeAt(input, "from"), timeAt(input, "until")));
}

inline Output decodeCertificate(const Input& input) {
  security::Certificate certificate(blockAt(input, "wire"));
  auto output = readPeriod(certificate.getValidityPeriod());
  output["name"] = quote(plain(certificate.getName()));
  output["identity"] = quote(plain(certificate.getIdentity()));
  security::transform::PublicKey().loadPkcs8(certificate.getPublicKey());
  output["publicKey"] = hex(certificate.getPublicKey());
  if (auto block = certificate.getSignatureInfo().getCustomTlv(ndn::tlv::AdditionalDescription)) {
    std::vector<std::string> entries;
    for (const auto& [key, value] : security::AdditionalDescription(*block)) {
      entries.push_back(list({quote(key), quote(value)}));
    }
    output["descriptions"] = list(entries);
  }
  return output;
}

inline Output importSafeBag(const Input& input) {
  security::SafeBag bag(blockAt(input, "wire"));
  auto passphrase = textAt(input, "passphrase");
  security::Certificate certificate(bag.getCertificate());
  ndn::KeyChain("pib-memory:", "tpm-memory:")
      .importSafeBag(bag, passphrase.data(), passphrase.size());
  return {{"name", quote(plain(certificate.getName()))},
          {"publicKey", hex(certificate.getPublicKey())}};
}

/** Stops the library's clock at a given time, for as long as it lives. */
class StoppedClock {
 public:
  explicit StoppedClock(ndn::time::milliseconds sinceEpoch) {
    ndn::time::setCustomClocks(nullptr,
                               std::make_shared<ndn::time::UnitTestSystemClock>(sinceEpoch));
  }

  ~StoppedClock() { ndn::time::setCustomClocks(nullptr, nullptr); }
};

/** Gives why a packet is not valid. An offline validator decides before it returns. */
template <typename Packet>
std::optional<std::string> objection(security::Validator& validator, const Packet& packet) {
  std::optional<std::string> reason = "the validator did not decide";
  validator.validate(
      packet, [&](const Packet&) { reason.reset(); },
      [&](const Packet&, const security::ValidationError& error) { reason = error.getInfo(); });
  return reason;
}

inline Output validate(const Input& input) {
  StoppedClock clock(millisecondsAt(input, "time"));
  security::Validator validator(std::make_unique<security::ValidationPolicySimpleHierarchy>(),
                                std::make_unique<security::CertificateFetcherOffline>());
  for (const auto& wire : blocksAt(input, "anchors")) {
    validator.loadAnchor("anchors", security::Certificate(wire));
  }
  for (const auto& wire : blocksAt(input, "certificates")) {
    validator.cacheUnverifiedCert(security::Certificate(wire));
  }
  auto wire = blockAt(input, "wire");
  auto reason = wire.type() == ndn::tlv::Data ? objection(validator, ndn::Data(wire))
                                              : objection(validator, ndn::Interest(wire));
  if (reason) throw std::runtime_error(*reason);
  return {};
}

inline Output checkReplay(const Input& input) {
  StoppedClock clock(millisecondsAt(input, "now"));
  auto interests = blocksAt(input, "interests");
  // The policy requires each field that it checks, so it checks those of the first Interest.
  auto first = ndn::Interest(interests.at(0)).getSignatureInfo().value();
  security::ValidationPolicySignedInterest::Options options;
  options.shouldValidateTimestamps = first.getTime().has_value();
  options.shouldValidateNonces = first.getNonce().has_value();
  options.shouldValidateSeqNums = first.getSeqNum().has_value();
  options.timestampGracePeriod = ndn::time::seconds(60);
  security::Validator validator(
      std::make_unique<security::ValidationPolicySignedInterest>(
          std::make_unique<security::ValidationPolicyAcceptAll>(), options),
      std::make_unique<security::CertificateFetcherOffline>());
  std::vector<std::string> accepted;
  for (const auto& wire : interests) {
    accepted.push_back(flag(!objection(validator, ndn::Interest(wire))));
  }
  return {{"accepted", list(accepted)}};
}
