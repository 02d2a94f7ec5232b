import { Alternate } from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useVerification } from '../../api/useFamily';
import { useMachineWords } from '../../i18n/useMachineWords';
import { usePage } from '../../reader/PageModel';
import { TopOfContent } from '../../reader/TopOfContent';
import { useSwitching } from '../../reader/useSwitching';
import { LanguageName } from '../../ui/LanguageName';
import { NewTabMark } from '../../ui/NewTabMark';
import { Notice, NOTICE_BUTTON, NOTICE_LINK } from '../../ui/Notice';
import { Label } from './Label';
import { findByPeople, sourceInView } from './source';
import { useMachineSwitch } from './useMachineSwitch';
import { useTranslation } from './useTranslation';

/** Goes on to a translation by people, or links to one that may not be opened unasked. */
function ByPeople({ alternate }: { alternate: Alternate }) {
  const t = useMachineWords();
  const { view } = usePage();
  const { open, linkTo, isReady } = useSwitching();
  const turn = useMachineSwitch();
  const { site, verified } = alternate;
  const opensAtOnce = verified && !site.root.host;
  const left = useRef<unknown>();
  useEffect(() => {
    if (!opensAtOnce || !isReady || left.current === view) return;
    left.current = view;
    open(alternate, 'automatic');
  });

  return opensAtOnce ? null : (
    <TopOfContent isHeld>
      <Notice>
        <span>{t('machine.byPeople')}</span>
        <a style={NOTICE_LINK} {...linkTo(alternate, 'notice')}>
          <LanguageName site={site} />
          {site.root.host && <NewTabMark />}
        </a>
        <button
          type="button"
          style={{ ...NOTICE_BUTTON, marginInlineStart: 'auto' }}
          onClick={() => turn(undefined)}
        >
          {t('machine.turnOff')}
        </button>
      </Notice>
    </TopOfContent>
  );
}

/** Shows the page in view in a language, by machine unless people have translated it. */
export function MachinePage({ language }: { language: string }) {
  const page = usePage();
  const { content, view, isLoading, setMachined } = page;
  const turn = useMachineSwitch();
  const byPeople = findByPeople(page, language);
  useVerification(byPeople ? [byPeople] : []);
  // The catalog may yet tell of a translation by people. Its later answers interrupt nothing.
  const [knownHost, setKnownHost] = useState<string>();
  useLayoutEffect(() => {
    if (!isLoading) setKnownHost(view.host);
  }, [isLoading, view.host]);
  const roots = useMemo(() => content && [content.article], [content]);
  const translation = useTranslation(
    'page',
    roots,
    sourceInView(page),
    byPeople || knownHost !== view.host ? undefined : language,
  );

  const machined = translation.engine?.pair.target;
  useLayoutEffect(() => {
    setMachined(machined);
    return () => setMachined(undefined);
  }, [machined, setMachined]);

  if (byPeople)
    return byPeople === (page.written ?? page.original) ||
      byPeople.site.isChecking ? null : (
      <ByPeople alternate={byPeople} />
    );
  return (
    <TopOfContent isHeld>
      <Label
        translation={translation}
        language={language}
        onClose={() => turn(undefined)}
      />
    </TopOfContent>
  );
}
