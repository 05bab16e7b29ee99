import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { shippedPath } from "../../input/mod.ts";
import { readReport } from "../read.ts";
import {
  FAILURE,
  hostileReports,
  onPath,
  reportOf,
  temporaryFolder,
  WORKLOAD,
} from "../testing.ts";
import { renderHtml } from "./page.ts";

const CHROMIUM = onPath("chromium") ?? onPath("google-chrome");
const PATIENCE = 300_000;
const REPORT = reportOf([
  { id: "lp/idle", verdict: "pass", says: "An IDLE packet is ignored." },
  FAILURE,
  { id: "cs/hit", verdict: "pass" },
  WORKLOAD,
]);

Deno.test("the charting library is inlined only where there is something to chart", async () => {
  assert.match(await renderHtml(REPORT), /Chart\.js v\d/);
  assert.doesNotMatch(await renderHtml(reportOf([FAILURE])), /Chart\.js v\d/);
});

Deno.test("hostile text adds no element to the page", async () => {
  for (const report of hostileReports()) {
    const page = await renderHtml(report);
    assert.doesNotMatch(page, /<img/);
    assert.equal(page.split("</script>").length, page.split("<script>").length);
  }
});

const all = (page, pattern) => [...page.matchAll(pattern)].map((match) => match[1]);

Deno.test("a crash comes first and is under no green banner, even when it is known", async () => {
  const crash = { id: "z/crash", verdict: "fail", known: true, symptoms: ["crash"] };
  const known = { ...FAILURE, known: true };
  const page = await renderHtml(reportOf([known, crash]));
  assert.deepEqual(all(page, /class="banner (\w+)"/g), ["crash", "warn"]);
  assert.deepEqual(all(page, /class="case" id="(.*?)"/g), [crash.id, FAILURE.id]);
  assert.match(page, /class="badge crash">crash, known</);
  assert.deepEqual(all(await renderHtml(reportOf([known])), /class="banner (\w+)"/g), ["pass"]);
});

Deno.test("each forwarder has a lifeline, and a link's packets go between two", async () => {
  const packet = (face, direction, forwarder, peerForwarder) => (
    { time: 0, summary: "", hex: "", face, direction, forwarder, peerForwarder }
  );
  const packets = [
    packet("A", "sent", "X"),
    packet("XtoY", "received", "X", "Y"),
    packet("YtoX", "sent", "Y", "X"),
    packet("YtoX", "received", "Y", "X"),
    packet("X", "received", "Y"),
  ];
  const result = { id: "a/b", verdict: "pass", packets, forwarders: ["X", "Y", "Z"] };
  const page = await renderHtml(reportOf([result]));
  assert.deepEqual(all(page, /<b(?: class="forwarder")?>(.*?)</g), [
    "A",
    "nfd X",
    "X",
    "nfd Y",
    "nfd Z",
  ]);
  assert.deepEqual(
    all(page, /class="arrow (\w+" style=".*?)"/g).map((one) => one.replace(/".*:/, "")),
    [
      "right 2 / 4",
      "right 4 / 8",
      "right 4 / 8",
      "left 4 / 8",
      "left 6 / 8",
    ],
  );
  assert.match(page, /id="a\/b" open/);
  const many = Array.from({ length: 11 }, (_, index) => ({ ...result, id: `a/${index}` }));
  assert.doesNotMatch(await renderHtml(reportOf(many)), /" open=/);
});

Deno.test("the page in a browser", {
  ignore: CHROMIUM === undefined,
}, async (test) => {
  const { launch } = await import("puppeteer-core");
  await using folder = await temporaryFolder();
  await using browser = await launch({
    executablePath: CHROMIUM,
    // The sandbox does not start as root, which is how containers run tests.
    args: [...Deno.uid() === 0 ? ["--no-sandbox"] : [], "--host-resolver-rules=MAP * ~NOTFOUND"],
    timeout: PATIENCE,
  });
  const page = await browser.newPage();
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on(
    "request",
    (request) => /^(file|data):/.test(request.url()) || complaints.push(request.url()),
  );
  page.on("dialog", (dialog) => complaints.push("a dialog") && dialog.dismiss());

  async function open(report, hash = "") {
    const file = join(folder.path, `${crypto.randomUUID()}.html`);
    await Deno.writeTextFile(file, await renderHtml(report));
    await page.goto(pathToFileURL(file).href + hash, { timeout: PATIENCE });
  }
  const shownIds = () =>
    page.$$eval(
      ".case",
      (all) =>
        all.filter((one) => one.checkVisibility()).map((one) =>
          one.querySelector("code").textContent
        ),
    );
  await page.setViewport({ width: 360, height: 740 });
  await open(REPORT);

  await test.step("filters and searches, with failures first", async () => {
    assert.deepEqual(await shownIds(), [FAILURE.id, "lp/idle", "cs/hit", WORKLOAD.id]);
    await page.select("[name=area]", "cs");
    await page.select("[name=outcome]", "pass");
    assert.deepEqual(await shownIds(), ["cs/hit"]);
    await page.select("[name=area]", "");
    await page.type("search input", "IGNORED");
    assert.deepEqual(await shownIds(), ["lp/idle"]);
  });

  await test.step("charts throughput, and latency in order of load", async () => {
    const series = await page.$$eval(
      "canvas",
      (all) => all.map((canvas) => Chart.getChart(canvas).data.datasets[0].data),
    );
    assert.deepEqual(series, [[19234.4], [{ x: 1000, y: 300 }, { x: 9000, y: 900 }]]);
  });

  await test.step("draws each packet from its sender to its receiver", async () => {
    await open(REPORT);
    const middles = await page.$$eval(
      ".step b",
      (all) =>
        all.map((one) => one.getBoundingClientRect()).map(({ x, width }) =>
          Math.round(x + width / 2)
        ),
    );
    const arrows = await page.$$eval(
      ".arrow.right",
      (all) =>
        all.map((one) => one.getBoundingClientRect()).flatMap(({ left, right }) => [left, right]),
    );
    const expected = [middles[0], middles[1], middles[1], middles[2]];
    assert.deepEqual(expected.map((x, end) => Math.abs(x - arrows[end]) <= 1), [
      true,
      true,
      true,
      true,
    ]);
  });

  await test.step("opens the case that an address or a link names, though it is hidden", async () => {
    const odd = { id: "search/100% odd#", verdict: "fail", known: true, symptoms: ["hang"] };
    const openIds = () =>
      page.$$eval(".case[open]:not([hidden])", (all) => all.map(({ id }) => id));
    await open(reportOf([{ id: "cs/hit", verdict: "pass" }, odd]), "#cs/hit");
    assert.deepEqual(await openIds(), ["cs/hit"]);
    await page.select("[name=area]", "cs");
    await page.click(".badged a");
    await page.waitForSelector(".case[open]:has(.crash)");
    assert.deepEqual(await openIds(), [odd.id, "cs/hit"]);
  });

  await test.step("shows every figure on a phone without scrolling sideways", async () => {
    await open(await readReport(shippedPath("reports/perf/nfd-24.07.json")), "#perf/latency/curve");
    const overflows = await page.$$eval(
      "table",
      (all) =>
        all.filter((table) => table.checkVisibility()).map(({ parentElement: box }) =>
          box.scrollWidth > box.clientWidth
        ),
    );
    assert.deepEqual(overflows, Array(6).fill(false));
  });

  await test.step("follows the reader's light or dark setting", async () => {
    for (const [value, isLight] of [["light", true], ["dark", false]]) {
      await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);
      const colour = await page.$eval("body", (body) => getComputedStyle(body).backgroundColor);
      assert.equal(Number(/\d+/.exec(colour)[0]) > 128, isLight);
    }
  });

  await test.step("fits a phone, runs no foreign script and loads nothing", async () => {
    for (const report of [REPORT, ...hostileReports()]) {
      await open(report);
      assert.ok(await page.$eval("html", (root) => root.scrollWidth <= root.clientWidth));
      assert.equal(
        await page.$(`img, a:not([href^="#"], [href^="https://docs.named-data.net/"])`),
        null,
      );
    }
    assert.deepEqual(complaints, []);
  });
});
