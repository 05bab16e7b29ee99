import { type Content, element, type Markup } from "../markup.ts";
import {
  type Block,
  type Cell,
  type Fact,
  type Item,
  lengthOf,
  type Row,
  type Table,
} from "../outline.ts";
import { caseLink } from "./links.ts";

/** What a phone has room for. */
const PHONE = { columns: 4, characters: 41 };
/** On a phone, a row with more takes several lines. */
const MOST_FIGURES_IN_A_LINE = 6;

export function renderBadge({ text, tone }: Cell): Markup {
  return element("span", { class: tone ? `badge ${tone}` : "badge plain" }, text);
}

function renderName(text: string, caseId: string | undefined): Content {
  return caseId === undefined ? text : caseLink(caseId, text);
}

function renderItem({ name, text, badge, caseId }: Item): Markup {
  const title = element("b", {}, renderName(name, caseId));
  if (!badge) return element("li", {}, title, text && ` \u2014 ${text}`);
  return element("li", { class: "badged" }, renderBadge(badge), title, element("span", {}, text));
}

function renderRow({ cells, notes = [] }: Row): Content {
  const [name, ...figures] = cells;
  const row = element(
    "tr",
    {},
    element("th", { scope: "row", class: name?.tone }, name && renderName(name.text, name.caseId)),
    figures.map(({ text, tone }) => element("td", { class: tone }, text)),
  );
  const remarks = element("td", { colspan: cells.length }, notes.join("\n"));
  return [row, notes.length > 0 && element("tr", { class: "notes" }, remarks)];
}

/** In a table of few columns the names can wrap instead. */
function isWide(head: readonly string[], rows: readonly Row[]): boolean {
  const widthOf = (title: string, column: number): number =>
    rows.reduce((most, { cells }) => Math.max(most, cells[column]?.text.length ?? 0), title.length);
  return head.length > PHONE.columns &&
    head.reduce((sum, title, column) => sum + widthOf(title, column), 0) > PHONE.characters;
}

function renderTable({ head, rows }: Table): Markup {
  const bodies = [...Map.groupBy(rows, ({ group }) => group?.text).values()].map((members) => {
    const { group } = members[0]!;
    const attributes = { scope: "rowgroup", colspan: head.length, class: group?.tone };
    const heading = group && element("tr", {}, element("th", attributes, group.text));
    return element("tbody", {}, heading, members.map(renderRow));
  });
  const titles = element("tr", {}, head.map((title) => element("th", { scope: "col" }, title)));
  const figures = head.length - 1;
  const perLine = Math.ceil(figures / Math.ceil(figures / MOST_FIGURES_IN_A_LINE));
  const layout = isWide(head, rows) ? { class: "wide", style: `--figures: ${perLine}` } : {};
  const table = element("table", layout, element("thead", {}, titles), bodies);
  return element("div", { class: "scroll", tabindex: 0 }, table);
}

/** One labelled fact, for a description list. */
export function labelled(label: string, content: Content): Markup[] {
  return [element("dt", {}, label), element("dd", {}, content)];
}

export function renderFact({ label, text, form }: Fact): Markup[] {
  if (form === undefined) return labelled(label, text);
  return labelled(label, element(form === "path" ? "code" : "pre", {}, text));
}

/** Cases are left out: the page lists them all in one place, where they can be searched. */
export function renderBlock(block: Block): Content {
  switch (block.type) {
    case "title":
      return element("h1", {}, block.text);
    case "heading":
      return element("h2", {}, block.text);
    case "text":
      return element("p", { class: block.tone && `banner ${block.tone}` }, block.text);
    case "table":
      return renderTable(block);
    case "list":
      return element("ul", {}, block.items.map(renderItem));
    case "fold": {
      const { heading: { text, tone }, body, isOpen } = block;
      const count = renderBadge({ text: String(lengthOf(body)), tone });
      const summary = element("summary", {}, element("h2", {}, text, " ", count));
      return element("details", { class: "fold", open: isOpen }, summary, renderBlock(body));
    }
    case "case":
      return undefined;
  }
}
