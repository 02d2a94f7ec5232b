import { EN, JA, project } from '../__testUtils__/cli';

describe('bundle', () => {
  it('writes a folder as one list, and does not read its own output back', async () => {
    const { run, read } = project({
      'en.json': { $schema: 'schema.json', ...EN },
      'ja.yaml': [JA],
    });
    await run('bundle', '.', '--output', 'out.json');
    expect(await run('bundle', '.', '--output', 'out.json')).toEqual({
      status: 0,
      stdout: '',
      stderr: 'Wrote 2 sitefiles to out.json.\n',
    });
    expect(JSON.parse(read('out.json').toString())).toEqual([EN, JA]);
  });

  it('writes nothing where a sitefile has an error', async () => {
    const { run, read } = project({ 'ja.json': JA, 'out.json': '[]' });
    expect(await run('bundle', 'ja.json')).toMatchObject({
      status: 1,
      stdout: '',
    });
    expect(
      await run('bundle', 'ja.json', '--output', 'out.json'),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('ja.json:5'),
    });
    expect(read('out.json').toString()).toBe('[]');
  });

  it('says when it cannot write', async () => {
    expect(
      await project({ 'en.json': EN }).run(
        'bundle',
        'en.json',
        '--output',
        'no/out.json',
      ),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(
        'no/out.json: The file cannot be written',
      ),
    });
  });
});
