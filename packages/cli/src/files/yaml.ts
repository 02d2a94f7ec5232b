import { Fault } from 'backstage-plugin-techdocs-translations-common';
import {
  Document,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  parseAllDocuments,
  visit,
  YAMLError,
} from 'yaml';
import { InputError } from '../errors';
import { findPasteFault } from './pasted';
import { Path, Span, Syntax, SyntaxFault, TOO_DEEP } from './syntax';

// Backstage's own limit, so that what passes here loads there.
const MAX_ALIAS_COUNT = 100;

const UNQUOTED_WILDCARD: Fault = {
  message:
    'YAML reads an unquoted * as an alias, and this one refers to nothing.',
  remedy: 'Put the value in quotes, as in "* > *".',
};

function describe({ code, message }: YAMLError, line: string): Fault {
  if (/^ *\t/.test(line)) {
    return {
      message: 'This line is indented with a tab.',
      remedy: 'Indent YAML with spaces.',
    };
  }
  if (code === 'RESOURCE_EXHAUSTION') return TOO_DEEP;
  if (code === 'DUPLICATE_KEY') {
    return { message: 'This key is repeated.', remedy: 'Remove one of them.' };
  }
  return (
    findPasteFault(line) ?? {
      message: `This is not valid YAML: ${message}.`,
      remedy:
        'Check the indentation, and put a value with ": " or " #" in it in quotes.',
    }
  );
}

function findFaults(text: string, document: Document): SyntaxFault[] {
  const faults: SyntaxFault[] = [];
  const anchors = new Set<string>();
  visit(document, {
    Alias(_, { source, range }) {
      if (anchors.has(source)) return;
      faults.push({
        severity: 'error',
        offset: range![0],
        ...UNQUOTED_WILDCARD,
      });
    },
    Value(_, { anchor }) {
      if (anchor) anchors.add(anchor);
    },
  });

  // Errors after the first are mostly its echoes, as are those after a stray alias.
  const [error] = document.errors;
  if (!error) return faults;
  const [offset] = error.pos;
  const lineEnd = `${text}\n`.indexOf('\n', offset);
  if (faults.some(fault => fault.offset <= lineEnd)) return faults;
  const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1, lineEnd);
  return [{ severity: 'error', offset, ...describe(error, line) }, ...faults];
}

function toValue(document: Document): unknown {
  try {
    const value = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
    visit(document, {
      Alias(_, { source }, ancestors) {
        if (
          ancestors.some(node => isCollection(node) && node.anchor === source)
        ) {
          throw new ReferenceError('The alias is inside its own anchor');
        }
      },
    });
    return value;
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    throw new InputError({
      message: `The YAML aliases expand past the limit of ${MAX_ALIAS_COUNT} uses of one anchor.`,
      remedy: 'Write the values out.',
    });
  }
}

/** The range of a block collection runs on over the comments after its last value. */
function endOf(node: unknown): number {
  if (isPair(node)) return endOf(node.value ?? node.key);
  if (isCollection(node) && !node.flow) return endOf(node.items.at(-1));
  return isNode(node) ? node.range![1] : 0;
}

function findSpan(root: unknown, path: Path): Span | undefined {
  let node = root;
  let key: unknown;
  for (const part of path) {
    const pair = isMap(node)
      ? node.items.find(
          item => isScalar(item.key) && String(item.key.value) === part,
        )
      : undefined;
    key = pair?.key;
    node = isSeq(node) ? node.items[Number(part)] : pair?.value;
  }
  if (!isNode(node)) return undefined;
  const [start] = node.range!;
  return {
    keyStart: isNode(key) ? key.range![0] : start,
    start,
    end: endOf(node),
  };
}

/** Several documents in one text are read as a list. */
export function parseYaml(text: string): Syntax {
  // YAML counts a lone CR as a line break, and the library does not.
  const lines = text.replace(/\r(?!\n)/g, '\n');
  const all = [
    ...parseAllDocuments(lines, { prettyErrors: false, logLevel: 'error' }),
  ];
  const faults = all.flatMap(document => findFaults(lines, document));
  const documents = all.filter(
    ({ contents }) => !isScalar(contents) || contents.value !== null,
  );
  const values = faults.length === 0 ? documents.map(toValue) : [];

  return {
    value: values.length > 1 ? values : values[0],
    faults,
    spanOf: path =>
      documents.length > 1
        ? findSpan(documents[Number(path[0])]?.contents, path.slice(1))
        : findSpan(documents[0]?.contents, path),
  };
}
