import assert from "node:assert/strict";
import { ContentType, Data, type Interest, Name } from "../packet/mod.ts";
import {
  controlResponseCodec,
  DATASETS,
  faceEventNotificationCodec,
  ManagementClient,
} from "./mod.ts";

type Script = (path: string, interest: Interest) => Data | undefined;

/** A client whose forwarder is a function of the module and verb. */
function scripted(script: Script, settleTimeout?: number) {
  return new ManagementClient((interest) => {
    const path = interest.name.slice(2, 4).toString().slice(1);
    return Promise.resolve(script(path, interest));
  }, { settleTimeout });
}

function respond({ name }: Interest, statusCode: number, contentType?: number) {
  const response = { statusCode, statusText: "text", body: { faceId: 7, cost: 5 } };
  return new Data({ name, contentType, content: controlResponseCodec.encode(response) });
}

function dataset({ name }: Interest, content: Uint8Array, freshnessPeriod = 1000) {
  const finalBlockId = "seg=0";
  return new Data({ name: name.append("v=1", "seg=0"), content, freshnessPeriod, finalBlockId });
}

const name = Name.from("/a");
const rib = (cost: number) =>
  DATASETS["rib/list"].encode([{ name, routes: [{ faceId: 7, origin: 0, cost, flags: 1 }] }]);
const fib = (faceId: number) =>
  DATASETS["fib/list"].encode([{ name, nextHops: [{ faceId, cost: 5 }] }]);

Deno.test("silence, refusal and rubbish are told apart", async () => {
  const silent = scripted(() => undefined);
  await assert.rejects(silent.command("cs/config", {}), { code: "unanswered" });
  await assert.rejects(silent.status(), { code: "unanswered" });

  const refusing = scripted((_, interest) => respond(interest, 403, ContentType.Nack));
  assert.equal((await refusing.command("cs/config", {})).statusCode, 403);
  await assert.rejects(refusing.apply("cs/config", {}), /refused cs\/config: 403 "text"/);
  await assert.rejects(refusing.status(), { code: "refused" });

  const babbling = scripted((_, interest) => dataset(interest, Uint8Array.of(1)));
  await assert.rejects(babbling.command("cs/config", {}), { code: "bad-answer" });
  await assert.rejects(babbling.status(), { code: "bad-answer" });
});

Deno.test("registering outlasts a lost command and tables that lag", async () => {
  const turns = {
    "rib/register": [undefined, 200],
    "rib/list": [rib(9), rib(9), rib(5), rib(5)],
    "fib/list": [fib(8), fib(7)],
  };
  const client = scripted((path, interest) => {
    const turn = turns[path as keyof typeof turns].shift();
    if (turn instanceof Uint8Array) return dataset(interest, turn);
    return turn === undefined ? undefined : respond(interest, turn);
  });
  assert.equal((await client.registerPrefix("/a", { cost: 5 })).faceId, 7);
  assert.deepEqual(Object.values(turns).flat(), []);
});

Deno.test("a route that never reaches the FIB is an error", async () => {
  const client = scripted((path, interest) => {
    if (path === "rib/register") return respond(interest, 200);
    return dataset(interest, path === "rib/list" ? rib(5) : fib(8));
  }, 20);
  await assert.rejects(client.registerPrefix("/a"), /did not show it within 20 ms/);
});

for (const [freshnessPeriod, expected] of [[1, [4, 4, 4]], [30, [4, 5, 4, 4]]] as const) {
  Deno.test(`without unique names, a copy fresh for ${freshnessPeriod} ms is waited out`, async () => {
    const lengths: number[] = [];
    let copy = { faceId: 0, staleAt: 0 };
    let faceId = 1;
    const client = scripted((_, interest) => {
      lengths.push(interest.name.length);
      if (interest.name.length > 4) return undefined;
      const now = performance.now();
      if (now >= copy.staleAt) copy = { faceId, staleAt: now + freshnessPeriod };
      return dataset(interest, fib(copy.faceId), freshnessPeriod);
    });
    for (; faceId <= 2; faceId++) {
      assert.equal((await client.dataset("fib/list"))[0]?.nextHops[0]?.faceId, faceId);
    }
    assert.deepEqual(lengths, expected);
  });
}

Deno.test("face events resume after silence, with no repeat and a visible gap", async () => {
  const numbers = [4, 5, undefined, 5, undefined, 9];
  const names: string[] = [];
  const face = { uri: "", localUri: "", faceScope: 1, facePersistency: 0, linkType: 0, flags: 0 };
  const client = scripted((_, interest) => {
    names.push(interest.name.slice(4).toString());
    const number = numbers.shift();
    if (number === undefined) return undefined;
    const content = faceEventNotificationCodec.encode({ ...face, faceEventKind: 1, faceId: 1 });
    return new Data({ name: interest.name.prefix(4).append(`seq=${number}`), content });
  });
  const controller = new AbortController();
  const seen = [];
  for await (const event of client.faceEvents(controller.signal)) {
    if (seen.push(event.sequenceNum) === 3) controller.abort();
  }
  assert.deepEqual(seen, [4, 5, 9]);
  assert.deepEqual(names, ["/", "/seq=5", "/seq=6", "/", "/seq=6", "/"]);
});

for (
  const [revision, version, segment, sequenceNum] of [
    [1, "%FD%01", "%00", "%FE"],
    [2, "35=%01", "33=", "37="],
  ]
) {
  Deno.test(`datasets and events are read by revision ${revision} of the conventions`, async () => {
    const parts = [rib(5).subarray(0, 4), rib(5).subarray(4)];
    const list = `/localhost/nfd/rib/list/${version}/${segment}`;
    const event = faceEventNotificationCodec.encode({
      faceEventKind: 1,
      faceId: 7,
      uri: "a://",
      localUri: "b://",
      faceScope: 1,
      facePersistency: 0,
      linkType: 0,
      flags: 0,
    });
    const events = "/localhost/nfd/faces/events";
    const answers = new Map([
      ["/localhost/nfd/rib/list", { name: `${list}%00`, content: parts[0] }],
      [`${list}%01`, { name: `${list}%01`, content: parts[1], finalBlockId: `${segment}%01` }],
      [events, { name: `${events}/${sequenceNum}%FF`, content: event }],
      [`${events}/${sequenceNum}%01%00`, {
        name: `${events}/${sequenceNum}%01%00`,
        content: event,
      }],
    ].map(([asked, answer]) => [Name.from(asked).key, new Data(answer)]));
    const client = scripted((_, interest) => answers.get(interest.name.key));

    const [entry] = await client.dataset("rib/list", { upToDate: false });
    assert.equal(entry.routes[0].cost, 5);
    const stream = client.faceEvents(AbortSignal.timeout(5000));
    const numbers = [(await stream.next()).value, (await stream.next()).value];
    assert.deepEqual(numbers.map((one) => one?.sequenceNum), [255, 256]);
  });
}
