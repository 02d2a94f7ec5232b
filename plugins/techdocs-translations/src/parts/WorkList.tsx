import Box from '@material-ui/core/Box';
import LinearProgress from '@material-ui/core/LinearProgress';
import Typography from '@material-ui/core/Typography';
import {
  FamilySite,
  hostOf,
} from 'backstage-plugin-techdocs-translations-common';
import { useClient } from '../api/ClientProvider';
import { toDestination } from '../api/destination';
import { useLoad } from '../api/useLoad';
import { OverviewWords, useOverviewWords } from '../i18n/useOverviewWords';
import { withBeside } from '../reader/beside';
import { DocsLink } from '../reader/DocsLink';
import { Callout } from '../ui/Callout';
import { ExternalLink } from '../ui/ExternalLink';
import { PlainList } from '../ui/PlainList';
import { SaveCsv } from '../ui/SaveCsv';
import { useShowMore } from '../ui/useShowMore';
import { CompareControl, isComparable } from './CompareControl';
import { loadWork, Task, Translation } from './loadWork';

const PAGES_AT_A_TIME = 50;

const titleOf = ({ title }: Task, { t }: OverviewWords) =>
  title || t('coverage.home');

function statusOf(
  { translationUrl, seenAs }: Task,
  { t, reader }: OverviewWords,
) {
  if (seenAs === 'copy') return t('work.isCopy');
  if (seenAs) return reader.t('choice.differs');
  return t(translationUrl ? 'coverage.outdated' : 'coverage.missing');
}

const listSections = ({ sections }: Task, { t }: OverviewWords) =>
  sections.map(({ kind, title }) =>
    title ? t(`work.${kind}`, { section: title }) : t('work.unnamed'),
  );

/** A line for each kind of work. */
function groupSections({ sections }: Task, { t }: OverviewWords): string[] {
  const named = sections.filter(({ title }) => title);
  const lines = [...new Set(named.map(({ kind }) => kind))].map(kind => {
    const titles = named.filter(each => each.kind === kind);
    const section = titles.map(({ title }) => title).join(' · ');
    return t(`work.${kind}`, { section });
  });
  return named.length < sections.length ? [...lines, t('work.unnamed')] : lines;
}

function TaskItem({
  task,
  original,
  site,
}: {
  task: Task;
  original: FamilySite;
  site: FamilySite;
}) {
  const words = useOverviewWords();
  const { originalUrl, translationUrl, editUrl } = task;
  return (
    <li>
      <Box
        display="flex"
        flexWrap="wrap"
        alignItems="baseline"
        gridColumnGap={16}
      >
        <span style={{ flexGrow: 1 }}>
          <DocsLink
            url={translationUrl ?? originalUrl}
            site={translationUrl ? site : original}
          >
            <bdi lang={original.language}>{titleOf(task, words)}</bdi>
          </DocsLink>
          {' · '}
          {statusOf(task, words)}
        </span>
        {translationUrl && hostOf(site) && hostOf(original) && (
          <DocsLink
            url={withBeside(translationUrl, original.language)}
            site={site}
          >
            {words.reader.t('beside.open')}
          </DocsLink>
        )}
        {editUrl && (
          <ExternalLink href={editUrl}>
            {words.t(translationUrl ? 'work.edit' : 'work.source')}
          </ExternalLink>
        )}
      </Box>
      {groupSections(task, words).map((line, index) => (
        <Typography key={index} variant="body2" color="textSecondary">
          {line}
        </Typography>
      ))}
    </li>
  );
}

function Tasks({ family, site, coverage }: Translation) {
  const client = useClient();
  const words = useOverviewWords();
  const { t } = words;
  const [original] = family.resolver.familyOf(site);
  const { last: work, error: failure } = useLoad(
    () => loadWork(client, { family, site, coverage }),
    [client, family, site, coverage],
  );
  const { shown, button } = useShowMore(work?.tasks ?? [], PAGES_AT_A_TIME);

  if (failure) throw failure;
  if (!work)
    return <LinearProgress aria-label={t('directory.sourceLoading')} />;
  const { tasks, error } = work;
  if (tasks.length === 0)
    return <Typography variant="body2">{t('work.none')}</Typography>;

  const absolute = (url: string | undefined, of: FamilySite) =>
    url
      ? new URL(
          toDestination(client, { url, site: of }).href,
          window.location.href,
        ).href
      : '';
  const listRows = () => [
    [
      'docs',
      'language',
      'page',
      'status',
      'sections',
      'original',
      'translation',
      'edit',
    ],
    ...tasks.map(task => [
      original.title,
      site.language,
      titleOf(task, words),
      task.seenAs ?? (task.translationUrl ? 'outdated' : 'missing'),
      listSections(task, words).join('\n'),
      absolute(task.originalUrl, original),
      absolute(task.translationUrl, site),
      task.editUrl ?? '',
    ]),
  ];

  return (
    <>
      {error && (
        <Callout>
          {t('work.incomplete')} {error.message}
        </Callout>
      )}
      <PlainList>
        {shown.map(task => (
          <TaskItem key={task.path} {...{ task, original, site }} />
        ))}
      </PlainList>
      <Box display="flex" gridGap={16} my={1}>
        {button}
        <SaveCsv
          name={`${original.title} ${site.language}`}
          listRows={listRows}
        />
      </Box>
    </>
  );
}

/** The pages that a translation lacks or has fallen behind on, and the way to look for more. */
export function WorkList(translation: Translation) {
  const { family, site } = translation;
  return (
    <Box fontSize="0.875rem" lineHeight="24px">
      {isComparable(family, site) && (
        <CompareControl family={family} site={site} />
      )}
      <Tasks {...translation} />
    </Box>
  );
}
