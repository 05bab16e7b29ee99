// Issuing a certificate, and validating with certificates from the network.
#pragma once

#include <ndn-cxx/security/certificate-fetcher-from-network.hpp>

#include "exchange.hpp"
#include "trust.hpp"

inline Output issue(const Input& input) {
  security::MakeCertificateOptions options;
  options.issuerId = toComponent(textAt(input, "issuerId"));
  options.validity = periodAt(input);
  auto certificate = Key(input.get_child("key"))
                         .certify(security::Certificate(blockAt(input, "request")),
                                  toName(textAt(input, "keyName")), options);
  return {{"wire", hex(certificate.wireEncode())}};
}

inline Output consumeValidated(const Input& input) {
  ndn::Face face(openTransport(input));
  security::Validator validator(std::make_unique<security::ValidationPolicySimpleHierarchy>(),
                                std::make_unique<security::CertificateFetcherFromNetwork>(face));
  validator.loadAnchor("anchors", security::Certificate(blockAt(input, "anchor")));
  std::vector<std::string> accepted;
  for (const auto& item : input.get_child("names")) {
    std::optional<bool> verdict;
    face.expressInterest(
        ndn::Interest(toName(item.second.data())),
        [&](const ndn::Interest&, const ndn::Data& data) {
          validator.validate(
              data, [&](const auto&) { verdict = true; },
              [&](const auto&, const auto&) { verdict = false; });
        },
        nullptr, nullptr);
    face.processEvents();
    if (!verdict) throw std::runtime_error("no Data came");
    accepted.push_back(flag(*verdict));
  }
  return {{"accepted", list(accepted)}};
}
