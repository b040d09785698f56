// Checks the YAML blocks of one Markdown page.
import { checkDocument } from '../src/cli/check/document.js';
import { isError, type Finding } from '../src/cli/findings.js';
import { parseYaml } from '../src/cli/yaml/read.js';
import { getPath, isDict, type Dict } from '../src/core/objects.js';

const FENCE = /^( *)```ya?ml\b(.*)\n([^]*?)^\1```/gm;

export interface YamlBlock {
  /** With as many empty lines in front as keep its positions those of the page. */
  text: string;
  /** Marked `title=…` or `fragment`: any YAML, not a card, view or dashboard. */
  isFragment: boolean;
}

export const yamlBlocks = (markdown: string): YamlBlock[] =>
  Array.from(markdown.matchAll(FENCE), ({ index, 2: info = '', 3: body = '' }) => ({
    text: '\n'.repeat(markdown.slice(0, index).split('\n').length) + body,
    isFragment: /title=|fragment/.test(info),
  }));

/** A block may use the config templates of blocks above it, and aim rules at cards not shown. */
export async function checkPage(file: string, markdown: string): Promise<Finding[]> {
  const findings: Finding[] = [];
  let templates: Dict = {};
  for (const { text, isFragment } of yamlBlocks(markdown)) {
    const document = parseYaml(text, file);
    const defined = getPath(document.value, ['lcards', 'templates']);
    if (isDict(defined)) templates = { ...templates, ...defined };
    // The files that an example includes are the reader's own.
    const isMistake = ({ code }: Finding): boolean => code !== 'file';
    const readImport = (): Promise<Dict> => Promise.resolve({ lcards: { templates } });
    const found = isFragment
      ? document.findings
      : await checkDocument(document, { templates, readImport });
    findings.push(
      ...found.filter(isMistake).filter((each) => isError(each) || each.code !== 'rule-target'),
    );
  }
  return findings;
}
