// The rate of traffic that the console runs while its page is open, over that of the command.
// Usage: deno task bench:console [PAIRS]. It needs `nfd` and `chromium` on PATH.
import { launch } from "puppeteer-core";
import { rateRatio } from "../../src/compare/welch.ts";
import { TestConsole } from "../../src/console/testing.ts";
import type { TrafficReport } from "../../src/runs/mod.ts";
import { findProgram } from "../../src/targets/mod.ts";

const FEED = `client:
  load: { window: 256 }
  duration: 4s
  patterns: [{ name: /bench, names: sequential }]
server:
  patterns: [{ name: /bench, contentBytes: 100 }]
`;

const pairs = Number(Deno.args[0] ?? 30);
const executablePath = findProgram("chromium");
if (!executablePath || !findProgram("nfd") || !(pairs >= 2)) {
  console.error("This needs nfd and chromium on PATH, and at least two pairs.");
  Deno.exit(2);
}

await using app = await TestConsole.start({ "feed.yaml": FEED });
await using browser = await launch({
  executablePath,
  args: Deno.uid() === 0 ? ["--no-sandbox"] : [],
});
const page = await browser.newPage();
await page.setViewport({ width: 1280, height: 800 });
await page.goto(`${app.url}`);

function rateIn(file: string): number {
  const { total, activeMs } = (app.space.readJson(file) as TrafficReport).client!;
  return 1000 * total.counts.answered / activeMs;
}

async function byCommand(): Promise<number> {
  await app.space.run("traffic", "client", "feed.yaml", "--target=nfd", "--json=figures.json");
  return rateIn("figures.json");
}

async function byPage(): Promise<number> {
  const drafts = [{ kind: "feed", path: "feed.yaml", text: FEED }];
  const [, { id }] = await app.ask<{ id: string }>("POST", "runs", {
    kind: "traffic",
    target: "nfd",
    drafts,
  });
  await page.goto(`${app.url.origin}/#/runs/${id}`);
  await app.ended(id);
  await page.waitForSelector("::-p-text(The whole run)");
  return rateIn(`reports/runs/${id}/figures.json`);
}

const ratios: number[] = [];
for (let pair = 0; pair < pairs; pair++) {
  // Each goes first as often, so that a drift in the machine's speed favours neither.
  const early = pair % 2 === 0 ? await byCommand() : undefined;
  const withPage = await byPage();
  const alone = early ?? await byCommand();
  ratios.push(withPage / alone);
  console.log(`command ${Math.round(alone)}/s, page ${Math.round(withPage)}/s`);
}
const { ratio, low, high } = rateRatio(ratios.map(() => 1), ratios)!;
console.log(
  `page over command: ${ratio.toFixed(3)} (95%: ${low!.toFixed(3)} to ${high!.toFixed(3)})`,
);
