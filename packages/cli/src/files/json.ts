import { Fault, quote } from 'backstage-plugin-techdocs-translations-common';
import {
  findNodeAtLocation,
  getNodeValue,
  Node,
  ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { findPasteFault } from './pasted';
import { Syntax, SyntaxFault } from './syntax';

const UNCLOSED = 'Add it, or restore the end of the file if that was cut off.';
const IN_QUOTES = 'Put keys and text in straight double quotes (").';

const FAULTS: Record<string, [message: string, remedy: string] | undefined> = {
  CommaExpected: [
    'A comma is missing before this.',
    'Put one between the two values.',
  ],
  ColonExpected: ['A colon is missing.', 'Put one after the key.'],
  ValueExpected: ['A value is missing.', 'Add it, or remove the extra comma.'],
  CloseBraceExpected: ['A closing } is missing.', UNCLOSED],
  CloseBracketExpected: ['A closing ] is missing.', UNCLOSED],
  UnexpectedEndOfComment: ['A closing */ is missing.', UNCLOSED],
  UnexpectedEndOfString: ['A closing quote is missing.', UNCLOSED],
  EndOfFileExpected: [
    'There is more after the end of the JSON.',
    'Put several sitefiles in one list: [{…}, {…}].',
  ],
  InvalidEscapeCharacter: [
    'A backslash starts no known escape.',
    'Write / in paths, and \\\\ for a backslash.',
  ],
  InvalidCharacter: [
    'A text holds a tab or another control character.',
    'Remove it.',
  ],
};

function describe(text: string, { error, offset, length }: ParseError): Fault {
  const found = text.slice(offset, offset + length);
  const known = FAULTS[printParseErrorCode(error)];
  if (known) return { message: known[0], remedy: known[1] };
  return (
    findPasteFault(found) ?? {
      message: `${quote(found)} is not JSON.`,
      remedy: IN_QUOTES,
    }
  );
}

function findRepeatedKeys(node: Node, faults: SyntaxFault[]): void {
  const keys = new Set<string>();
  for (const child of node.children ?? []) {
    if (child.children) findRepeatedKeys(child, faults);
    if (child.type !== 'property') continue;
    const key = child.children![0].value;
    if (keys.has(key)) {
      faults.push({
        severity: 'warning',
        offset: child.offset,
        message: `The key ${quote(key)} is repeated, and only its last value counts.`,
        remedy: 'Remove one of them.',
      });
    }
    keys.add(key);
  }
}

/** Takes comments and trailing commas. */
export function parseJson(text: string): Syntax {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });

  // Errors after the first are mostly its echoes.
  const faults = errors.slice(0, 1).map((error): SyntaxFault => ({
    severity: 'error',
    offset: error.offset,
    ...describe(text, error),
  }));
  const root = errors.length === 0 ? tree : undefined;
  if (root) findRepeatedKeys(root, faults);

  return {
    value: root && getNodeValue(root),
    faults,
    spanOf(path) {
      const node = root && findNodeAtLocation(root, [...path]);
      if (!node) return undefined;
      const { offset, length, parent } = node;
      const keyStart = parent?.type === 'property' ? parent.offset : offset;
      return { keyStart, start: offset, end: offset + length };
    },
  };
}
