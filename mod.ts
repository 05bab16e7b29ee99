// deno-fmt-ignore-file
/**
 * An NDN library, and the runners that grade forwarders and libraries with it.
 *
 * ```ts
 * import { Data, Interest } from "@ndnspec/ndnspec";
 *
 * const interest = Interest.decode(new Interest({ name: "/hello", canBePrefix: true }).encode());
 * console.log(interest.matches(new Data({ name: "/hello/world", content: "hi" })));
 * ```
 *
 * @module
 */

// Each name here is a promise. The folders export more, for one another.
export {
  concatBytes, DecodeError, type DecodeErrorCode, decodeNonNegativeInteger, decodeVarNumber,
  Element, encodeIntegerTlv, encodeNonNegativeInteger, encodeTlv, encodeVarNumber, equalBytes,
  Fields, fromHex, Grammar, type GrammarOptions, type Header, isCriticalType, MAX_UINT64,
  readElement, readElements, readHeader, type Rule, TlvType, toHex, typeName, type Uint64,
} from "./src/ndn/tlv/mod.ts";
export {
  ByteOffset, type ComponentLike, ContentType, type Convention, Data, type DataInit,
  type DecodeOptions, DEFAULT_INTEREST_LIFETIME, digestSha256, type ExcludeEntry, ImplicitDigest,
  Interest, type InterestInit, KeyLocator, Keyword, MAX_PACKET_SIZE, Name, NameComponent,
  type NameLike, ParametersDigest, randomNonce, Segment, type Selectors, SequenceNum, sha256,
  type SignatureFields, SignatureInfo, type SignatureInfoInit, SignatureType, type SignedPacket,
  type Signer, Timestamp, type UriStyle, ValidityPeriod, type Verifier, Version,
} from "./src/ndn/packet/mod.ts";
export {
  CachePolicyType, Fragmenter, type LpField, LpPacket, type LpPacketInit, type LpValues, Nack,
  type NackHeader, NackReason, type NackReasonName, type NetworkPacket, Reassembler,
  type ReassemblerCounters, type ReassemblerOptions,
} from "./src/ndn/lp/mod.ts";
export {
  CompressionType, type ContentOptions, EncryptionType, restoreContent, type RestoreOptions,
  segmentContent,
} from "./src/ndn/content/mod.ts";
export {
  type CacheOptions, Certificate, CertificateCache, type CertificateFetcher, certificateList,
  type CertificateSource, type Credentials, DEFAULT_MAX_DEPTH, type Description, exportSafeBag,
  type FetchContext, fromBase64File, hierarchicalRule, type Hierarchy, HmacKey, importSafeBag,
  InterestSigner, type InterestSignerOptions, isCertificateName, isKeyName, issueCertificate,
  type IssueOptions, type KeyAlgorithm, keyNameOf, makeHierarchy, makeKeyName, type NamedKey,
  PrivateKey, PublicKey, ReplayChecker, type ReplayField, type ReplayOptions, SecurityError,
  type SecurityErrorCode, selfSign, toBase64File, type TrustRule, type Validatable,
  type ValidateOptions, type Validation, Validator, type ValidatorOptions,
} from "./src/ndn/security/mod.ts";
export {
  type CloseReason, connect, type ConnectOptions, Consumer, type ConsumerOptions, type Express,
  type ExpressOptions, Face, type FaceOptions, FetchError, type FetchOptions, fetchSegments,
  type InterestHandler, type IpAddress, joinSegments, listen, type Listener, type Outcome,
  type PacketListener, parseFaceUri, Producer, type ProducerOptions, type Publication, type Reply,
  type SegmentOptions, StreamFramer, type Transport, TransportError, type TransportKind,
  type TransportOptions, type UnixAddress,
} from "./src/ndn/face/mod.ts";
export {
  type ChannelStatus, channelStatusCodec, type ClientOptions, type Codec, type CommandOptions,
  type CommandParameters, type ControlParameters, controlParametersCodec, type ControlResponse,
  controlResponseCodec, CsFlag, type CsInfo, csInfoCodec, type Dataset, type DatasetEntries,
  type DatasetName, type DatasetOptions, DATASETS, type FaceEvent, FaceEventKind,
  type FaceEventNotification, faceEventNotificationCodec, FaceFlag, FacePersistency,
  type FaceQueryFilter, faceQueryFilterCodec, FaceScope, type FaceStatus, faceStatusCodec,
  type FibEntry, fibEntryCodec, type Field, type ForwarderStatus, forwarderStatusCodec, LinkType,
  LOCALHOP_PREFIX, LOCALHOST_PREFIX, makeCommandInterest, ManagementClient, ManagementError,
  type MgmtDecodeOptions, MgmtType, type NestedField, type NextHopRecord, type PacketCounters,
  type Provisioner,
  type RegisteredRoute, type RibEntry, ribEntryCodec, type Route, RouteFlag, type RouteOptions,
  RouteOrigin, type ScalarField, type StrategyChoice, strategyChoiceCodec,
} from "./src/ndn/mgmt/mod.ts";
export {
  type BundleBuilderOptions, type BundleContents, type BundleDecodeOptions,
  type BundleEncodeOptions, type BundleFetcherOptions, type BundleLocation,
  type BundleProducerOptions, type BundleReference, type BundleState, CERT_BUNDLE_TYPE,
  CertBundleBuilder, CertBundleDecoder, CertBundleFetcher, CertBundleHandle, certBundlePrefixOf,
  CertBundleProducer, CertBundleRepoInserter, CertBundleStoreInserter, type CollectOptions,
  DataStore, decodeCertBundle, decodeRdrMetadata, deriveCertBundleName, deriveCertBundlePrefix,
  encodeCertBundle, encodeRdrMetadata, makeRdrInterest, MAX_BUNDLE_SIZE, type RdrMetadata,
  type RdrOptions, RepoError, type RepoInserterOptions, type RequestOptions, type RetrievalOptions,
  SingleCertificateFetcher,
} from "./src/ndn/bundle/mod.ts";

export { VERSION } from "./src/version.ts";
export { InputError } from "./src/input/mod.ts";
export {
  type AnyReport, applyKnownFailures, type Change, type ChangeKind, type Comparison,
  type DiscardedRun, isSuccess, type KnownFailure, type Level, loadKnownFailures, type Machine,
  mergeShards, type Part as ReportPart, type Pairing, type PairingMethod, type Provenance, type Quotient, type Ratio, type RatioAnswer, readReport, type Report,
  type Result, type Shard, type TargetInfo, type TracedPacket, type Verdict, writeReport,
} from "./src/reports/mod.ts";
export { type CompareOptions, compareReports } from "./src/compare/mod.ts";
export {
  ClientCounts, type ClientFigures, type ClientOutcome, type ClientPattern, type ClientPlan,
  type Environment, type ExcludeBound, type GeneratorOptions, type IntervalFigures,
  type LatencySummary, type Load, type LoadChange, type LoadShape, type PacedShape,
  parseTrafficFile, type Progress as TrafficProgress, readTrafficFile, type ScheduledChange,
  type SelectorPattern, ServerCounts, type ServerOutcome, type ServerPattern, type ServerPlan,
  type Signing, TrafficError, type TrafficErrorCode, type TrafficEvent, type TrafficEventDetail,
  type TrafficFile, type TrafficFileOptions, TrafficGenerator, type TrafficObserver,
  type TrafficPath, type TrafficPlan, type TrafficSample,
} from "./src/traffic/mod.ts";
export {
  type ChangeEvent, type CompareDescription, type ConformanceDescription, type EndEvent,
  type ExploreDescription,
  type GradingSettings, type InteropDescription, type NoticeEvent, type Participant,
  type PerfDescription, type ReportDescription, type ReportSettings, type ResultEvent, type Run,
  type RunDescription, type RunEvent, type RunProgressEvent, type SelectionSettings,
  type SnapshotEvent, type StartEvent, type StartOptions, startRun, type TrafficClientDescription,
  type TrafficControl, type TrafficReport, type TrafficServerDescription, type TrafficSettings,
  type UntimedEvent,
} from "./src/runs/mod.ts";
export {
  type Exit, type ForwarderConfig, type Instance, resolveTarget, type Target, TargetError,
  type TargetOptions, type Usage,
} from "./src/targets/mod.ts";
export {
  type Case, type Grading, loadCases, parseCases, runCases,
  type RunOptions,
} from "./src/scenarios/mod.ts";
export {
  type Answer, type VectorFields, type Implementation, loadVectors, runVectors,
  type VectorValue, type Vector,
} from "./src/vectors/mod.ts";
export {
  type Figures, loadWorkloads, type PerfOptions, runWorkloads,
  type Threshold, type Trial, type Workload,
} from "./src/perf/mod.ts";
export {
  type DriverDefinition, installDriver, type InteropCase, type InteropFindings, type InteropOptions,
  listCases, loadDrivers, runInterop, type Task,
} from "./src/interop/mod.ts";

// Each mark is on the export, so that it reaches users and not the folders' own code.
export {
  /** @deprecated Internal to the decoder. Use `Grammar.parse`. */
  Cursor,
} from "./src/ndn/tlv/mod.ts";
export type {
  /** @deprecated Internal to the case runner. `Result.packets` has a case's frames. */
  TracedFrame as Crossing,
  /** @deprecated Internal to the case runner. `Result.packets` has a case's frames. */
  Relay,
} from "./src/scenarios/mod.ts";
export type {
  /** @deprecated Internal to the perf runner. Use `loadWorkloads` and `runWorkloads`. */
  TrialRunner as Bench,
  /** @deprecated Internal to the perf runner. Use `loadWorkloads` and `runWorkloads`. */
  Procedure,
  /** @deprecated Internal to the perf runner. Use `loadWorkloads` and `runWorkloads`. */
  WorkloadContext as Stage,
} from "./src/perf/mod.ts";
