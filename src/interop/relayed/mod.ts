import { CERTIFICATE_EXCHANGES } from "./certificates.ts";
import { CONSUMER_EXCHANGES } from "./consumer.ts";
import type { RelayedExchanges } from "./exchange.ts";
import { PRODUCER_EXCHANGES } from "./producer.ts";
import { ROUTE_EXCHANGES } from "./routes.ts";

export { DriverRelay } from "./relay.ts";

/** Every exchange that is played at a relay. */
export const RELAYED_EXCHANGES: RelayedExchanges = {
  ...CONSUMER_EXCHANGES,
  ...PRODUCER_EXCHANGES,
  ...ROUTE_EXCHANGES,
  ...CERTIFICATE_EXCHANGES,
};
