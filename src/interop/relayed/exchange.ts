import type { Judgement, VectorFields } from "../../vectors/mod.ts";
import type { Library } from "../library.ts";
import type { DriverRelay } from "./relay.ts";

/** What one run of a relayed exchange works with. */
export interface RelayedContext {
  readonly relay: DriverRelay;
  readonly consumer: Library;
  readonly producer: Library;
  /** The `key` and `keyName` with which a producer signs. */
  readonly signing: VectorFields;
}

/**
 * An exchange that ndnspec plays at a {@link DriverRelay}. One whose name starts with `consumer-` or
 * `producer-` tests that side alone, and ndnspec is the other.
 */
export interface RelayedExchange {
  readonly says: string;
  readonly source: string;
  /** The operations and features that each side must offer. */
  readonly needs: { readonly consumer?: readonly string[]; readonly producer?: readonly string[] };
  judge(context: RelayedContext): Promise<Judgement>;
}

/** Exchanges by their names in ids. */
export type RelayedExchanges = Readonly<Record<string, RelayedExchange>>;
