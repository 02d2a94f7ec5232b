import { isSameCode, readCode } from './sameCode';

it.each([
  ['retry(3)  # three times', 'retry(3)  # 3回'],
  ['retry(3) // three\n/* why */', 'retry(3); // drei'],
  ['SELECT 1 -- one', 'SELECT 1 -- un'],
  ['def f():\n  """Runs."""', 'def f():\n  """Läuft."""'],
  ['print("Hello there")', 'print("Hallo")'],
  ["f({ a: 'b', })", 'f({\n  a: "b"\n})'],
  ['<b>Add {{ n }}</b><!-- x -->', '<b>{{ n }} ajouter</b>'],
  ['a:\n  b: 1\nc: 2', 'a:\n    b: 1\nc: 2'],
  ['run()\n...', 'run()'],
  ['... // more', '... // mehr\n...'],
  ['List<A> a; // one\nList<B> b;', 'List<A> a; // eins\nList<B> b;'],
])('%j is the same code as %j', (original, translation) => {
  expect(isSameCode(readCode(original), readCode(translation))).toBe(true);
});

it.each([
  ['retry(3)  # three', 'retry(5)  # 5回'],
  ['keys revoke --all', 'keys revoke'],
  ['region = "lisbon"', 'region = "oslo"'],
  ['curl https://a.example/v2', 'curl https://a.example/v1'],
  ['a:\n  b: 1', 'a:\nb: 1'],
  ['run("DELETE FROM a WHERE b")', 'run("DELETE FROM a")'],
  ['echo "a"', 'echo „a“'],
  ['color: #fff', 'color: #000'],
  ['cd app; make test', 'cd app; make check'],
  ['npm run a -- --fast', 'npm run a -- --slow'],
  ['<b>{{ total }}</b>', '<b>{{ sum }}</b>'],
])('%j differs from %j', (original, translation) => {
  expect(isSameCode(readCode(original), readCode(translation))).toBe(false);
});
