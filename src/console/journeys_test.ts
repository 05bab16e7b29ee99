// Whole journeys through the page, in a browser.
import assert from "node:assert/strict";
import { findProgram } from "../targets/mod.ts";
import { until } from "../targets/testing.ts";
import { NEW_CLIENT } from "./page/templates.ts";
import { TestConsole } from "./testing.ts";

const CHROMIUM = findProgram("chromium") ?? findProgram("google-chrome");
const PATIENCE = 60_000;
const MARKUP = "<img src=x onerror=alert(1)>";

Deno.test("the console in a browser", {
  ignore: !CHROMIUM,
}, async (test) => {
  const { launch } = await import("puppeteer-core");
  await using app = await TestConsole.start({
    "old.conf": `\ufeff${NEW_CLIENT.text.replaceAll("\n", "\r\n")}`,
  });
  await using browser = await launch({
    executablePath: CHROMIUM,
    args: [
      ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
    timeout: PATIENCE,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on(
    "request",
    (request) =>
      /^(data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || complaints.push(request.url()),
  );
  page.on(
    "dialog",
    (dialog) =>
      dialog.type() !== "alert" ? dialog.accept() : complaints.push("an alert") && dialog.dismiss(),
  );

  const shows = (pattern, where = page) =>
    where.waitForFunction((source) => new RegExp(source).test(document.body.innerText), {
      polling: 100,
    }, pattern.source).catch(async (cause) => {
      const text = await where.evaluate(() => document.body.innerText);
      throw new Error(`${pattern} is not on the page:\n${text}`, { cause });
    });
  const press = (name) => page.locator(`::-p-aria(${name})`).click();
  /** Reaches a control with Tab alone, by the text of its label or its own. */
  async function tabTo(name) {
    const focused = () => {
      const element = document.activeElement;
      return (element.ariaLabel ?? (element.labels?.[0]?.firstChild ?? element).textContent).trim();
    };
    for (let presses = 0; await page.evaluate(focused) !== name; presses++) {
      assert.ok(presses < 150, `Tab does not reach ${name}`);
      await page.keyboard.press("Tab");
    }
  }
  async function enter(name, text = "\n") {
    await tabTo(name);
    await page.keyboard.type(text);
  }
  async function pressWithControl(key) {
    await page.keyboard.down("Control");
    await page.keyboard.press(key);
    await page.keyboard.up("Control");
  }
  /** Puppeteer's `fill` empties a field without an event, so a redraw brings the old text back. */
  async function replace(selector, text) {
    await (await page.waitForSelector(selector)).focus();
    await pressWithControl("a");
    await page.keyboard.type(text);
  }
  async function fitsAPhone() {
    await page.setViewport({ width: 390, height: 800 });
    await page.waitForFunction(() => document.documentElement.scrollWidth <= innerWidth);
    await page.setViewport({ width: 1280, height: 800 });
  }
  const report = async () => await (await page.waitForSelector("iframe")).contentFrame();

  await page.goto(`${app.url}`);
  await shows(/Client pattern 1/);
  assert.doesNotMatch(page.url(), /token/);

  await test.step("the form and the text follow each other, and a mistake shows at its field", async () => {
    await enter("Lifetime", "soon");
    await shows(/lifetime: soon/);
    await page.waitForSelector("[name=lifetime][aria-invalid=true]");
    assert.equal((await page.$$("[aria-invalid=true]")).length, 1);
    await replace("[name=lifetime]", "300ms");
    await page.waitForSelector("[aria-invalid=true]", { hidden: true });

    await tabTo("Text of the feed file");
    await pressWithControl("End");
    await page.keyboard.type("      delay: 2ms");
    await page.waitForFunction(() => document.querySelector("[name=delay]").value === "2ms");
    await fitsAPhone();
    await until(
      "the draft is kept",
      async () => (await app.ask("GET", "store"))[1].feed?.[0].text.includes("delay: 2ms"),
    );
    await page.reload();
    await shows(/delay: 2ms/);
  });

  await test.step("by keyboard alone, traffic is started, made lossy, stopped and saved", async () => {
    await enter("Target", "emb");
    await enter("Start");
    await shows(/The last second/);
    await enter("Loss, %", "100\n");
    await shows(/Changes: loss 100% at/);
    await shows(/Loss, %\s+100\n/);
    await fitsAPhone();

    const second = await browser.newPage();
    await second.goto(app.url.origin);
    await shows(/Changes: loss 100% at/, second);
    await second.close();
    await page.reload();
    await shows(/Changes: loss 100% at/);

    await enter("Stop");
    await shows(/The whole run[^]*--change at=[\d.]+s,lossPercent=100/);
    await enter("Edit or save this feed");
    await shows(/Scheduled change 1/);
    await enter("Save");
    await shows(/Saved/);
    await app.space.run("traffic", "client", "feed.yaml", "--target=embedded", "--json=again.json");
    const { answered, silenced } = app.space.readJson("again.json").server.total;
    assert.ok(answered > 0 && silenced > 0);
  });

  await test.step("a file of the original tools is opened and run, and two runs are compared", async () => {
    await page.waitForSelector("option::-p-text(old.conf)");
    await page.select("[aria-label='File to open']", "old.conf");
    await press("Open");
    await shows(/NameAppendSequenceNumber=0/);
    await replace("[name=duration]", "600ms");
    await press("Start");
    await shows(/old.conf on embedded[^]*The whole run/);
    await press("History");
    await shows(/feed.yaml on embedded/);
    for (const box of await page.$$(".rows input")) await box.click();
    await press("Compare");
    await shows(/B over A[^]*Sent\s+[\d,]+\s+[\d,]+\s+[\d.]+×/);
    await fitsAPhone();
  });

  await test.step("a scenario that passes is drawn, and its text stays text", async () => {
    await press("Scenario");
    await tabTo("Text of the scenario");
    await page.keyboard.type(`area: "${MARKUP}"\n`);
    await shows(/Line 1: /);
    for (let left = MARKUP.length + 9; left > 0; left--) await page.keyboard.press("Backspace");
    await replace("[aria-label='Name of the scenario file']", `${MARKUP}.yaml`);
    await press("Run");
    const frame = await report();
    await frame.waitForSelector(".sequence");
    await shows(/1 passed/, frame);
    assert.equal(await frame.evaluate(() => origin), "null");
    assert.equal(await page.$("main img[src=x]"), null);
  });

  await test.step("conformance is started, and ends in its report", async () => {
    await press("Grading");
    await replace("[name=filter]", "cs/data-is-served-*");
    await press("Start");
    await shows(/--filter 'cs\/data-is-served-\*'/);
    await shows(/3 passed/, await report());
    await shows(/report\.json/);
  });

  assert.deepEqual(complaints, []);
});
