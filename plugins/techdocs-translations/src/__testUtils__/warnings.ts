/** Collects, for each test, what the plugin tells the platform team. */
export function captureWarnings(): string[] {
  const warnings: string[] = [];
  beforeEach(() => {
    warnings.length = 0;
    jest.spyOn(console, 'warn').mockImplementation(text => {
      if (String(text).startsWith('[techdocs-translations]'))
        warnings.push(text);
    });
  });
  afterEach(() => jest.restoreAllMocks());
  return warnings;
}
