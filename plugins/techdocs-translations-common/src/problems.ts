/** What is wrong, and how to mend it. */
export interface Fault {
  message: string;
  remedy: string;
}

/** A fault in one sitefile of a list. */
export interface Problem extends Fault {
  severity: 'error' | 'warning';
  /** The sitefile's position in the list. */
  index: number;
  id?: string;
  /** The place inside the sitefile, such as `['rules', 2]`. */
  path: (string | number)[];
}

export function isFault(value: object | string): value is Fault {
  return typeof value === 'object' && 'remedy' in value;
}

/** Shows a user's value in a message, shortened and on one line. */
export function quote(value: unknown): string {
  const text = typeof value === 'string' ? value : describeType(value);
  const short = text.length > 80 ? `${text.slice(0, 77)}...` : text;
  return typeof value === 'string' ? JSON.stringify(short) : short;
}

function describeType(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value) return 'a map';
  return typeof value === 'number' ? `the number ${value}` : String(value);
}

/** One line that says where, what and how to mend it. */
export function formatProblem(
  problem: Omit<Problem, 'index'>,
  where: string,
): string {
  const [field, position] = problem.path;
  const place = [
    where,
    problem.id !== undefined && `sitefile ${quote(problem.id)}`,
    field === 'rules' && typeof position === 'number' && `rule ${position + 1}`,
  ];
  return `${place.filter(Boolean).join(', ')}: ${problem.message} ${problem.remedy}`;
}

/** The known word that a mistyped one was most likely meant to be. */
export function nearest(
  word: string,
  known: readonly string[],
): string | undefined {
  const typed = word.trim().toLowerCase().slice(0, 64);
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(typed.length / 2)) + 1;
  for (const candidate of known) {
    const distance = editDistance(typed, candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = above[j] + Number(a[i] !== b[j]);
      row.push(Math.min(swap, above[j + 1] + 1, row[j] + 1));
    }
    above = row;
  }
  return above[b.length];
}
