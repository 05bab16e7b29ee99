/**
 * Sockets that carry NDN packets, from raw transports up to a consumer and a producer.
 *
 * @module
 */

export {
  Consumer,
  type ConsumerOptions,
  type ExpressOptions,
  type FetchOptions,
  type Outcome,
} from "./consumer.ts";
export {
  Face,
  type FaceOptions,
  MAX_REPLY_SIZE,
  type PacketListener,
  REPLY_LIMIT,
  TooLargeError,
} from "./face.ts";
export {
  type InterestHandler,
  Producer,
  type ProducerOptions,
  type Publication,
  type Reply,
} from "./producer.ts";
export {
  type Express,
  FetchError,
  fetchSegments,
  joinSegments,
  type SegmentOptions,
} from "./segments.ts";
export { sleep, timerDelay } from "./timers.ts";
export { type IpAddress, parseFaceUri, type UnixAddress } from "./transport/address.ts";
export { BaseTransport } from "./transport/base_transport.ts";
export { StreamFramer } from "./transport/framer.ts";
export { connect, listen } from "./transport/open.ts";
export {
  type CloseReason,
  type ConnectOptions,
  type Listener,
  type Transport,
  TransportError,
  type TransportKind,
  type TransportOptions,
} from "./transport/transport.ts";
