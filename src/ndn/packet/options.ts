/** Choices for decoding a packet. */
export interface DecodeOptions {
  /** Check an Interest's parameters digest. On by default; a forwarder may turn it off. */
  readonly checkParametersDigest?: boolean;
  /** Read the dates of a ValidityPeriod. On by default; with it off, a Data shows none. */
  readonly readValidityPeriod?: boolean;
  /**
   * Recognize Selectors and Scope, which format 0.3 refuses as unknown critical elements.
   * PublisherPublicKeyLocator is a bare KeyLocator, as the 0.2 grammar has it. A ForwardingHint of
   * Delegations is not read.
   */
  readonly format02?: boolean;
  /** Recognize CompressionType and EncryptionType, which format 0.3 refuses likewise. */
  readonly contentTransforms?: boolean;
}

/** The largest packet that NDN implementations agree to carry. Faces enforce it, not the codec. */
export const MAX_PACKET_SIZE = 8800;
