// Makes docs/coverage.md from the statement files.
import { loadSuite } from "../src/runs/suite.ts";
import {
  findYamlFiles,
  formatVersion,
  matchesGlob,
  oneOrMany,
  readYaml,
  shippedPath,
  text,
  z,
} from "../src/input/mod.ts";

const statementSchema = z.strictObject({
  says: text,
  source: oneOrMany(text),
  cases: oneOrMany(text).optional(),
  unseen: text.optional(),
}).refine(({ cases, unseen }) => cases?.length || unseen, "a statement needs cases or unseen");

const fileSchema = z.strictObject({
  format: formatVersion,
  document: text,
  statements: z.array(statementSchema),
});

type Statement = z.output<typeof statementSchema>;

const INTRODUCTION = `# Coverage

Each normative statement, in our words, with the cases that check it or the reason why none does.
\`deno task generate\` makes this page from \`scenarios/statements/\`.

| A source such as | Is |
| --- | --- |
| \`packet-spec#nonce\` | A section of the [NDN packet format 0.3](https://docs.named-data.net/NDN-packet-spec/current/) |
| \`ndnlpv2#nack\` | A section of [NDNLPv2](https://redmine.named-data.net/projects/nfd/wiki/NDNLPv2) |
| \`nfd-mgmt#RibMgmt\` | A page of the [management protocol](https://redmine.named-data.net/projects/nfd/wiki/Management) |
| \`devguide#incoming-data-pipeline\` | A section of the NFD Developer's Guide (NDN-0021, revision 11) |
| \`nfd-docs#FILE\`, \`nfd-source#FILE\` | A file in [NFD's repository](https://github.com/named-data/NFD), or below \`ndn-cxx/\` in that of ndn-cxx |
| \`ndn-cxx#FILE\` | A file in [the repository of ndn-cxx](https://github.com/named-data/ndn-cxx) |
| \`redmine#1234\` | An issue in the [NDN tracker](https://redmine.named-data.net/) |

The list is complete for the packet format only. Of the Developer's Guide it has the chapters on
faces, tables, pipelines, strategies, management and the RIB, and of the wiki pages (NDNLPv2 and
management) the opening statements. The rest of those pages' subjects is checked against the guide
and against NFD's manual and source.
`;

const MEASUREMENTS = `## Faults caught

| On NFD 24.07 | Figure |
| --- | --- |
| Random faults that the cases catch | 39 of 50 (78%) |
| With two minutes of \`explore\` against the unchanged build | 44 of 50 (88%) |
| Lines of \`daemon/\` that the cases run | 90.9% of 11,722 |

The faults' places were drawn by seed from the statements of \`daemon/\`, less logging, assertions
and the copy of CityHash. A model that had not seen the cases wrote one small mistake at each, behind
a switch, and passed over 8 places where none could be seen from outside. Each fault met every case
that reaches its line. It is caught if NFD does not start, or if a case that passed then fails, warns
or ends in an error. For \`explore\`, only a find that the fault causes counts.

With so few faults, the cases' true share may lie anywhere from 65% to 87%. Some cases are younger
than these figures, and cannot be scored on faults that they were written for.

Lines are counted by \`llvm-cov\`, headers included, in a Clang build with \`-O0 -DNDEBUG\`.
`;

function cell(words: string): string {
  return words.trim().replace(/\s+/g, " ").replace(/[|<*_[\\]/g, "\\$&");
}

function code(words: readonly string[]): string {
  return words.map((word) => `\`${word}\``).join(", ");
}

function row({ says, source, cases = [], unseen }: Statement): string {
  const checks = [code(cases), unseen && `Not checked: ${cell(unseen)}`].filter(Boolean);
  return `| ${cell(says)} | ${code(source)} | ${checks.join(". ")} |`;
}

async function readStatements(): Promise<Map<string, Statement[]>> {
  const ids = (await loadSuite()).map(({ id }) => id);
  const byDocument = new Map<string, Statement[]>();
  for (const file of await findYamlFiles([shippedPath("scenarios/statements")])) {
    const { value: { document, statements }, error } = await readYaml(file, fileSchema);
    for (const [index, { cases = [] }] of statements.entries()) {
      const dead = cases.find((glob) => !ids.some((id) => matchesGlob(glob, id)));
      if (dead) throw error(["statements", index, "cases"], `no case matches "${dead}"`);
    }
    byDocument.set(document, [...byDocument.get(document) ?? [], ...statements]);
  }
  return byDocument;
}

export async function renderCoverage(): Promise<string> {
  const documents = [...await readStatements()];
  const totals = documents.map(([document, statements]) => {
    const checked = statements.filter(({ cases }) => cases?.length).length;
    return `| ${cell(document)} | ${statements.length} | ${checked} |`;
  });
  const sections = documents.map(([document, statements]) =>
    [
      `## ${document}\n`,
      "| Statement | Source | Cases |",
      "| --- | --- | --- |",
      ...statements.map(row),
    ]
      .join("\n")
  );
  const summary = ["| Document | Statements | With cases |", "| --- | --- | --- |", ...totals];
  return `${INTRODUCTION}\n${
    [summary.join("\n"), MEASUREMENTS.trimEnd(), ...sections].join("\n\n")
  }\n`;
}
