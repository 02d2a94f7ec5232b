import Box from '@material-ui/core/Box';
import TextField from '@material-ui/core/TextField';
import Typography from '@material-ui/core/Typography';
import {
  decodePath,
  ExplainedAlternate,
  formatCount,
  LIMITS,
  NoSiteReason,
  ownLanguageName,
  splitDocsAddress,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useState } from 'react';
import { pageNotes } from '../common/choiceNotes';
import { DocsLink } from '../common/DocsLink';
import { LanguageName } from '../common/LanguageName';
import { NoTranslations } from '../common/NoTranslations';
import { PlainList } from '../common/PlainList';
import { useOverviewWords, OverviewWords } from '../common/useOverviewWords';
import { toDestination } from '../portal/links';
import { Family } from '../sources/buildFamily';
import { listChoices } from '../sources/choices';
import { useFamily, useVerification } from '../sources/useFamily';
import { useStore } from '../sources/useStore';

const TYPING_PAUSE_MS = 250;
const NO_SUBJECTS = [] as const;

const REASON_KEYS = {
  'home-page': 'explain.homePage',
  'no-rules': 'explain.noRules',
  'no-match': 'explain.noMatch',
  'not-listed': 'explain.notListed',
} as const;

function explainAlternate(
  { rules, reason }: ExplainedAlternate,
  { t }: OverviewWords,
): string[] {
  const matched = rules.map(({ number, sitefile, text }) =>
    t('explain.rule', { number: String(number), id: sitefile, rule: text }),
  );
  return reason === 'rule' ? matched : [...matched, t(REASON_KEYS[reason])];
}

function NoSite({ reason }: { reason: NoSiteReason }) {
  const { t } = useOverviewWords();
  const { requestUrl } = useStore().store.settings;
  if (reason === 'not-a-url') return <>{t('explain.notAUrl')}</>;
  if (reason === 'too-long')
    return (
      <>{t('explain.tooLong', { limit: formatCount(LIMITS.urlLength) })}</>
    );
  return (
    <>
      {t('explain.noRoot')}{' '}
      {requestUrl && (
        <DocsLink url={requestUrl}>{t('explain.request')}</DocsLink>
      )}
    </>
  );
}

function Explanation({ url, everything }: { url: string; everything: Family }) {
  const words = useOverviewWords();
  const { t } = words;
  // A page of the portal is looked up as the switcher would: its build may hold more languages.
  const inPortal = splitDocsAddress(url);
  const ofEntity = useFamily(NO_SUBJECTS, {
    isThorough: true,
    host: inPortal?.entityRef,
    path: decodePath(inPortal?.rest ?? ''),
  });
  const { store } = ofEntity;
  const family = inPortal ? ofEntity.family : everything;

  const located = family.resolver.locate(url);
  const choices = located ? listChoices(store, family, located) : [];
  useVerification(store, choices);
  useEffect(() =>
    store.library.complete(choices.map(({ edition }) => edition.site)),
  );

  if (ofEntity.isLoading) return <>{t('directory.sourceLoading')}</>;
  const { alternates, reason = 'no-root' } = family.resolver.explain(url);
  if (!located || choices.length === 0) return <NoSite reason={reason} />;

  const others = choices.filter(choice => !choice.isCurrent);
  // The entity's external address leads to further sites, by that address's own rules.
  const viaExternal = choices.flatMap(
    ({ externalUrl = '' }) => family.resolver.explain(externalUrl).alternates,
  );
  return (
    <>
      {t('explain.site', { title: located.site.title, id: located.site.id })}
      {others.length === 0 && <NoTranslations />}
      <PlainList>
        {others.map(choice => {
          const { id, language } = choice.edition.site;
          const explained = [...alternates, ...viaExternal].find(
            alternate => alternate.id === id,
          );
          return (
            <li key={id}>
              <strong>
                <LanguageName
                  language={language}
                  name={ownLanguageName(language)}
                />
              </strong>{' '}
              {pageNotes(choice, words.reader).join(' · ')}
              <div>
                <DocsLink url={choice.url} edition={choice.edition}>
                  {toDestination(store, choice.url, choice.edition).href}
                </DocsLink>
              </div>
              {explained &&
                !choice.isChecking &&
                explainAlternate(explained, words).map(line => (
                  <Typography key={line} variant="body2" color="textSecondary">
                    {line}
                  </Typography>
                ))}
            </li>
          );
        })}
      </PlainList>
    </>
  );
}

/** A box to paste an address into, and see what becomes of it and why. */
export function AddressTester({ family }: { family: Family }) {
  const { t } = useOverviewWords();
  const { routes } = useStore().store;
  const [typed, setTyped] = useState('');
  const [url, setUrl] = useState('');

  useEffect(() => {
    const timer = setTimeout(
      () => setUrl(routes.toCanonical(typed.trim())),
      TYPING_PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [typed, routes]);

  return (
    <>
      <TextField
        id="techdocs-translations-address"
        label={t('explain.label')}
        variant="outlined"
        size="small"
        fullWidth
        value={typed}
        onChange={event => setTyped(event.target.value)}
      />
      <Box
        role="status"
        mt={url ? 2 : 0}
        fontSize="0.875rem"
        style={{ overflowWrap: 'anywhere' }}
      >
        {url && <Explanation url={url} everything={family} />}
      </Box>
    </>
  );
}
