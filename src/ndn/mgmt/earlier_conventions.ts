// Before 22.02, NFD numbered its datasets and notifications by earlier naming conventions.
import type { Express } from "../face/mod.ts";
import {
  type Convention,
  Data,
  Interest,
  NameComponent,
  Segment,
  SequenceNum,
} from "../packet/mod.ts";
import { concatBytes, encodeNonNegativeInteger, TlvType, type Uint64 } from "../tlv/mod.ts";

type Numbering = Convention<Uint64>;

/** Revision 1: a generic component, of one octet that tells the kind and then the number. */
function marked(marker: number): Numbering {
  const type = TlvType.GenericNameComponent;
  return {
    type,
    create: (number) =>
      new NameComponent(type, concatBytes(Uint8Array.of(marker), encodeNonNegativeInteger(number))),
    read: (component) =>
      component?.type === type && component.value[0] === marker
        ? new NameComponent(type, component.value.subarray(1)).number
        : undefined,
  };
}

/** Revision 2: typed components as now, with other types. */
function typed(type: number): Numbering {
  return {
    type,
    create: (number) => NameComponent.fromNumber(type, number),
    read: (component) => component?.type === type ? component.number : undefined,
  };
}

const EARLIER = [
  { version: marked(0xfd), segment: marked(0x00), sequenceNum: marked(0xfe) },
  { version: typed(35), segment: typed(33), sequenceNum: typed(37) },
];

/** The convention by which a component holds a sequence number. */
export function sequenceNumberingOf(component: NameComponent | undefined): Numbering | undefined {
  return [SequenceNum, ...EARLIER.map(({ sequenceNum }) => sequenceNum)]
    .find((numbering) => numbering.read(component) !== undefined);
}

function renumber(component: NameComponent, from: Numbering, to: Numbering): NameComponent {
  const number = from.read(component);
  return number === undefined ? component : to.create(number);
}

/** A dataset's first segment and the way to the others, as if they were numbered as today. */
export function withTypedSegments(express: Express, first: Data): [Express, Data] {
  const own = EARLIER.find(({ version, segment }) =>
    version.read(first.name.at(-2)) !== undefined && segment.read(first.name.at(-1)) !== undefined
  )?.segment;
  if (!own) return [express, first];
  const convert = ({ name, finalBlockId, content }: Data): Data =>
    new Data({
      name: name.prefix(-1).append(renumber(name.at(-1)!, own, Segment)),
      finalBlockId: finalBlockId && renumber(finalBlockId, own, Segment),
      content,
    });
  const converting: Express = async ({ name, nonce, lifetime }, signal) => {
    const asked = name.prefix(-1).append(renumber(name.at(-1)!, Segment, own));
    const data = await express(new Interest({ name: asked, nonce, lifetime }), signal);
    return data && convert(data);
  };
  return [converting, convert(first)];
}
