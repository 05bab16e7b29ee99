// The ndnspec driver for ndn-cxx. It is one translation unit, as the headers compile slowly.
#include <iostream>
#include <ndn-cxx/version.hpp>

#include "certificates.hpp"
#include "exchange.hpp"
#include "link.hpp"
#include "names.hpp"
#include "trust.hpp"

static const std::map<std::string, Output (*)(const Input&)> OPERATIONS{
    {"decode-number", decodeNumber},
    {"encode-number", encodeNumber},
    {"decode-integer", decodeInteger},
    {"encode-integer", encodeInteger},
    {"decode-tlv", decodeTlv},
    {"encode-tlv", encodeTlv},
    {"decode-name", decodeName},
    {"encode-name", encodeName},
    {"parse-uri", parseUri},
    {"print-uri", printUri},
    {"compare-names", compareNames},
    {"decode-convention", decodeConvention},
    {"encode-convention", encodeConvention},
    {"decode-interest", decodeInterest},
    {"encode-interest", encodeInterest},
    {"edit-parameters", editParameters},
    {"decode-data", decodeData},
    {"encode-data", encodeData},
    {"full-name", fullName},
    {"match", match},
    {"decode-lp", decodeLp},
    {"encode-lp", encodeLp},
    {"decode-control-parameters", decodeControlParameters},
    {"decode-control-response", decodeControlResponse},
    {"decode-validity", decodeValidity},
    {"encode-validity", encodeValidity},
    {"check-validity", checkValidity},
    {"round-validity", roundValidity},
    {"decode-certificate", decodeCertificate},
    {"import-safe-bag", importSafeBag},
    {"validate", validate},
    {"check-replay", checkReplay},
    {"sign", sign},
    {"verify", verify},
    {"consume", consume},
    {"produce", produce},
    {"register", registerRoute},
    {"issue", issue},
    {"consume-validated", consumeValidated},
};

// Not "wide-times": ndn-cxx clamps a time that its clock types cannot hold.
// Not "return-pit-token": its Face does not show an application the PitToken.
static const std::vector<std::string> FEATURES{
    "convention-uri", "single-digest",    "data-signature-time", "descriptions",
    "lp-bare",        "lp-fragmentation", "lp-local-fields",     "lp-congestion",
    "lp-reliability", "lp-self-learning", "send-nack",           "receive-nack",
};

// What its own tests and headers show to be intended.
static const std::vector<std::string> CHOICES{"application-meta-info", "any-key-locator",
                                              "digest-without-ignored"};

static Output hello() {
  std::vector<std::string> supports;
  for (const auto& entry : OPERATIONS) supports.push_back(quote(entry.first));
  for (const auto& feature : FEATURES) supports.push_back(quote(feature));
  for (const auto& choice : CHOICES) supports.push_back(quote(choice));
  return {{"version", quote(NDN_CXX_VERSION_STRING)}, {"supports", list(supports)}};
}

static Output respond(const Input& request) {
  auto name = textAt(request, "op");
  if (name == "hello") return {{"output", object(hello())}};
  auto operation = OPERATIONS.at(name);
  try {
    return {{"output", object(operation(request.get_child("input")))}};
  } catch (const Unsupported& unsupported) {
    return {{"unsupported", quote(unsupported.reason)}};
  } catch (const boost::property_tree::ptree_error&) {
    throw;  // The driver's own mistake must not pass for a refusal.
  } catch (const std::exception& error) {
    return {{"refused", quote(error.what())}};
  }
}

int main() {
  for (std::string line; std::getline(std::cin, line);) {
    Input request;
    std::istringstream stream(line);
    boost::property_tree::read_json(stream, request);
    auto response = respond(request);
    response["id"] = textAt(request, "id");
    std::cout << object(response) << std::endl;
  }
  // A producer's thread may still be running, so no destructors.
  std::_Exit(0);
}
