// A consumer and a producer on a forwarder.
#pragma once

#include <boost/asio/io_context.hpp>
#include <future>
#include <iostream>
#include <ndn-cxx/face.hpp>
#include <ndn-cxx/mgmt/nfd/controller.hpp>
#include <ndn-cxx/security/validator-null.hpp>
#include <ndn-cxx/transport/tcp-transport.hpp>
#include <ndn-cxx/transport/unix-transport.hpp>
#include <ndn-cxx/util/segment-fetcher.hpp>
#include <thread>

#include "signatures.hpp"

inline std::shared_ptr<ndn::Transport> openTransport(const Input& input) {
  auto uri = textAt(input, "forwarder");
  if (uri.rfind("unix:", 0) == 0) return ndn::UnixTransport::create(uri);
  return ndn::TcpTransport::create(uri);
}

inline Output consume(const Input& input) {
  ndn::Face face(openTransport(input));
  Output output;
  std::string failure;
  auto interest = makeInterest(input);
  std::optional<Key> key;
  if (has(input, "key")) key.emplace(input.get_child("key")).sign(interest, input);

  if (input.get("segmented", false)) {
    auto fetcher = ndn::SegmentFetcher::start(face, interest, security::getAcceptAllValidator());
    fetcher->onComplete.connect([&](auto content) { output["content"] = hex(*content); });
    fetcher->onError.connect([&](uint32_t, const std::string& message) { failure = message; });
  } else {
    face.expressInterest(
        interest,
        [&](const ndn::Interest&, const ndn::Data& data) {
          output["content"] = hex(data.getContent().value_bytes());
          if (key && !key->verifies(data)) failure = "the signature of the Data does not hold";
        },
        [&](const ndn::Interest&, const ndn::lp::Nack& nack) {
          output["nackReason"] = number(static_cast<int>(nack.getReason()));
        },
        [&](const ndn::Interest&) { failure = "the Interest timed out"; });
  }
  face.processEvents();
  if (!failure.empty()) throw std::runtime_error(failure);
  return output;
}

inline void answer(ndn::Face& face, Key& key, const Input& input, const ndn::Interest& interest) {
  auto name = interest.getName();
  auto service = plain(name.at(toName(textAt(input, "prefix")).size()));
  if (service == "nack") {
    return face.put(ndn::lp::Nack(interest).setReason(ndn::lp::NackReason::CONGESTION));
  }
  if (service == "signed" && !key.verifies(interest)) return;

  std::vector<ndn::ConstBufferPtr> segments;
  for (const auto& item : input.get_child("segments")) {
    segments.push_back(ndn::fromHex(item.second.data()));
  }
  ndn::Data data;
  if (service == "segmented") {
    if (!name.at(-1).isSegment()) name.appendSegment(0);
    if (name.at(-1).toSegment() >= segments.size()) return;
    data.setContent(segments[name.at(-1).toSegment()]);
    data.setFinalBlock(ndn::name::Component::fromSegment(segments.size() - 1));
  } else if (service == "plain") {
    data.setContent(segments.front());
  } else {
    data.setContent(interest.getApplicationParameters().value_bytes());
  }
  data.setName(name).setFreshnessPeriod(ndn::time::seconds(1));
  key.sign(data, input);
  face.put(data);
}

/** Serves on a thread of its own, so that the driver still ends when its input does. */
inline Output produce(const Input& input) {
  auto registered = std::make_shared<std::promise<std::string>>();
  auto failure = registered->get_future();
  std::thread([input, registered] {
    Key key(input.get_child("key"));
    ndn::Face face(openTransport(input));
    face.setInterestFilter(
        toName(textAt(input, "prefix")),
        [&](const auto&, const ndn::Interest& interest) { answer(face, key, input, interest); },
        [&](const ndn::Name&) { registered->set_value(""); },
        [&](const ndn::Name&, const std::string& reason) { registered->set_value(reason + "."); });
    // The Face throws on a malformed packet. A careful application catches that, and carries on.
    for (bool isOver = false; !isOver;) {
      try {
        face.processEvents();
        isOver = true;
      } catch (const ndn::tlv::Error& error) {
        std::cerr << error.what() << std::endl;
      }
    }
  }).detach();
  if (auto reason = failure.get(); !reason.empty()) throw std::runtime_error(reason);
  return {};
}

inline Output registerRoute(const Input& input) {
  namespace nfd = ndn::nfd;
  nfd::ControlParameters route;
  route.setName(toName(textAt(input, "prefix")));
  route.setFlags(
      (input.get<bool>("childInherit") ? nfd::ROUTE_FLAG_CHILD_INHERIT : nfd::ROUTE_FLAGS_NONE) |
      (input.get<bool>("capture") ? nfd::ROUTE_FLAG_CAPTURE : nfd::ROUTE_FLAGS_NONE));
  ndn::KeyChain keyChain("pib-memory:", "tpm-memory:");
  ndn::Face face(openTransport(input), keyChain);
  nfd::Controller controller(face, keyChain);
  std::optional<std::string> failure = "the command did not end";
  auto end = [&](std::optional<std::string> reason) {
    failure = reason;
    face.getIoContext().stop();
  };
  // Face::registerPrefix takes nothing but the flags.
  if (has(input, "cost")) {
    route.setCost(input.get<uint64_t>("cost"));
    route.setOrigin(static_cast<nfd::RouteOrigin>(input.get<uint16_t>("origin")));
    route.setExpirationPeriod(millisecondsAt(input, "expirationPeriod"));
    controller.start<nfd::RibRegisterCommand>(
        route, [&](const auto&) { end({}); },
        [&](const auto& response) { end(response.getText()); });
  } else {
    face.registerPrefix(
        route.getName(), [&](const auto&) { end({}); },
        [&](const auto&, const std::string& reason) { end(reason); }, {}, route.getFlags());
  }
  face.processEvents();
  if (failure) throw std::runtime_error(*failure);
  return {};
}
