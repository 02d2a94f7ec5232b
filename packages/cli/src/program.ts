import { Command } from 'commander';
import { version } from '../package.json';
import { bundle } from './commands/bundle';
import { check } from './commands/check';
import { compare } from './commands/compare';
import { coverage } from './commands/coverage';
import { pages } from './commands/pages';
import { resolve } from './commands/resolve';
import { printNotes } from './output';

const PATHS = 'sitefiles, folders of them, or app-config files';

function examples(...commands: string[]): string {
  const lines = commands.map(command => `  sitefiles ${command}`);
  return ['', 'Examples:', ...lines].join('\n');
}

function ofBuiltSite(command: Command): Command {
  return command
    .argument(
      '<site-dir>',
      'the output of mkdocs build or techdocs-cli generate',
    )
    .option(
      '--min <percent>',
      'fail when a language has less than this translated and not outdated',
    )
    .option(
      '--languages <list>',
      'the language folders, the original first: "en, ja, zh-Hant=tw"',
    )
    .option(
      '--language <tag>',
      "the original's language, where nothing else says",
      'en',
    );
}

export function createProgram(): Command {
  const program = new Command('sitefiles')
    .description(
      'Resolve, check and publish sitefiles for TechDocs Translations.',
    )
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for the options and an example.')
    .configureOutput({
      outputError: text => printNotes(text.trimEnd().split('\n')),
    })
    .addHelpText('after', examples('check sitefiles', 'resolve --help'))
    .addHelpText(
      'afterAll',
      '\nExit status: 0 on success, 1 on failure, 2 on wrong use.',
    );

  program
    .command('resolve')
    .description("print a page's addresses in other languages")
    .argument(
      '[url...]',
      'read from standard input, one a line, when none is given',
    )
    .requiredOption(
      '--sitefiles <path>',
      `${PATHS}; may be repeated`,
      (path: string, earlier: string[] = []) => [...earlier, path],
    )
    .option('--json', 'print one line of JSON for each URL')
    .option('--explain', 'add the rule that matched, or why none did')
    .addHelpText(
      'after',
      examples(
        'resolve --sitefiles sitefiles https://react.dev/learn',
        'resolve --sitefiles app-config.yaml --json < urls.txt',
      ),
    )
    .action(resolve);

  program
    .command('check')
    .description('report every mistake, with its line and its remedy')
    .argument('<path...>', PATHS)
    .option('--strict', 'fail on warnings too')
    .option('--json', 'print the report as JSON')
    .addHelpText(
      'after',
      examples(
        'check --strict sitefiles',
        'check app-config.yaml app-config.production.yaml',
      ),
    )
    .action(check);

  ofBuiltSite(program.command('coverage'))
    .description(
      'count the translated, outdated and missing pages of a built site',
    )
    .option('--json', 'print the counts as JSON')
    .addHelpText(
      'after',
      examples(
        'coverage site --min 80',
        'coverage site --languages "en, ja" --json',
      ),
    )
    .action(coverage);

  ofBuiltSite(program.command('compare'))
    .description(
      'list what differs in structure between each translated page and its original',
    )
    .argument('[translation-dir]', 'a translation that was built apart')
    .option('--strict', 'fail on a difference')
    .option('--json', 'print the pairs of sections and the differences as JSON')
    .addHelpText(
      'after',
      examples(
        'compare site --strict',
        'compare site site-ja --languages "en, ja" --json',
      ),
    )
    .action(compare);

  program
    .command('pages')
    .description("fill a sitefile's page list from a sitemap or a built folder")
    .argument('<file>', 'the file to change')
    .requiredOption(
      '--from <source>',
      "a sitemap's file or URL, or the folder served at the site's root",
    )
    .option('--id <id>', 'which sitefile, where the file holds several')
    .addHelpText(
      'after',
      examples(
        'pages payments-ja.json --from https://docs.example.jp/sitemap.xml',
        'pages payments.yaml --id payments-ja --from site/ja',
      ),
    )
    .action(pages);

  program
    .command('bundle')
    .description('write sitefiles as one JSON list, to publish')
    .argument('<path...>', PATHS)
    .option('--output <file>', 'write to this file and not to standard output')
    .addHelpText(
      'after',
      examples(
        'bundle sitefiles --output sitefiles.json',
        'bundle app-config.yaml',
      ),
    )
    .action(bundle);

  return program;
}
