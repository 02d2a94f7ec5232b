import Box from '@material-ui/core/Box';
import TextField from '@material-ui/core/TextField';
import Typography from '@material-ui/core/Typography';
import {
  buildFamily,
  decodePath,
  ExplainedAlternate,
  Family,
  formatCount,
  LIMITS,
  listAlternates,
  NoSiteReason,
  splitDocsAddress,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useMemo, useState } from 'react';
import { useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { toDestination } from '../../api/destination';
import { useFamily, useVerification } from '../../api/useFamily';
import { OverviewWords, useOverviewWords } from '../../i18n/useOverviewWords';
import { NoTranslations } from '../../parts/NoTranslations';
import { DocsLink } from '../../reader/DocsLink';
import { pageNotes } from '../../ui/alternateNotes';
import { ExternalLink } from '../../ui/ExternalLink';
import { LanguageName } from '../../ui/LanguageName';
import { PlainList } from '../../ui/PlainList';
import { useCatalog } from './useCatalog';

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
  const { requestUrl } = useClient().settings;
  if (reason === 'not-a-url') return <>{t('explain.notAUrl')}</>;
  if (reason === 'too-long')
    return (
      <>{t('explain.tooLong', { limit: formatCount(LIMITS.urlLength) })}</>
    );
  return (
    <>
      {t('explain.noRoot')}{' '}
      {requestUrl && (
        <ExternalLink href={requestUrl}>{t('explain.request')}</ExternalLink>
      )}
    </>
  );
}

function Explanation({ url, everything }: { url: string; everything: Family }) {
  const words = useOverviewWords();
  const { t } = words;
  // A page of the portal is looked up as the switcher would: its build may hold more languages.
  const inPortal = splitDocsAddress(url);
  const ofEntity = useFamily({
    subjects: NO_SUBJECTS,
    isThorough: true,
    host: inPortal?.entityRef,
    path: decodePath(inPortal?.rest ?? ''),
  });
  const client = useClient();
  const family = inPortal ? ofEntity.family : everything;

  const located = family.resolver.locate(url);
  const alternates = located ? listAlternates(family, located) : [];
  useVerification(alternates);
  useEffect(() => client.sitefiles.prepare(alternates.map(({ site }) => site)));

  if (ofEntity.isLoading) return <>{t('directory.sourceLoading')}</>;
  const { alternates: direct, reason = 'no-root' } =
    family.resolver.explain(url);
  if (!located || located.site.role === 'hidden' || alternates.length === 0)
    return <NoSite reason={reason} />;

  const others = alternates.filter(alternate => !alternate.isInView);
  // The entity's external address leads to further sites, by that address's own rules.
  const viaExternal = alternates.flatMap(
    ({ externalUrl = '' }) => family.resolver.explain(externalUrl).alternates,
  );
  return (
    <>
      {t('explain.site', { title: located.site.title, id: located.site.id })}
      {others.length === 0 && <NoTranslations />}
      <PlainList>
        {others.map(alternate => {
          const { id, url: address, site } = alternate;
          const explained = [...direct, ...viaExternal].find(
            other => other.id === id,
          );
          return (
            <li key={id}>
              <strong>
                <LanguageName site={site} />
              </strong>{' '}
              {pageNotes(alternate, words.reader).join(' · ')}
              <div>
                <DocsLink url={address} site={site}>
                  {toDestination(client, alternate).href}
                </DocsLink>
              </div>
              {explained &&
                !site.isChecking &&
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

/** Every site that the sitefiles or the catalog's annotations describe. */
function useEverything(): Family {
  const { sitefiles, settings } = useClient();
  const { resolver, outlined } = useCell(sitefiles.state);
  const { entities, error } = useCatalog();
  return useMemo(
    () =>
      buildFamily({
        sites: resolver.sites,
        outlined,
        entities: entities ?? new Map(),
        builds: new Map(),
        withheld: { has: () => !error },
        defaultLanguage: settings.defaultLanguage,
      }),
    [resolver, outlined, entities, error, settings],
  );
}

/** A box to paste an address into, and see what becomes of it and why. */
export function AddressTester() {
  const family = useEverything();
  const { t } = useOverviewWords();
  const { routes } = useClient();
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
