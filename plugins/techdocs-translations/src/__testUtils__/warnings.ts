/** Collects, for each test, what the plugin tells the platform team. It says each thing once in a file's tests. */
export function captureWarnings(): string[] {
  const warnings: string[] = [];
  beforeEach(() => {
    warnings.length = 0;
    jest.spyOn(console, 'warn').mockImplementation(text => {
      if (String(text).startsWith('[techdocs-translations]'))
        warnings.push(text);
    });
    // Material UI 4 has React warn of this in every test.
    const { error } = console;
    jest.spyOn(console, 'error').mockImplementation((...args) => {
      if (!String(args[0]).includes('findDOMNode')) error(...args);
    });
  });
  afterEach(() => jest.restoreAllMocks());
  return warnings;
}
