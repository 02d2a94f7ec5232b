import { Alternate } from 'backstage-plugin-techdocs-translations-common';
import { PropsWithChildren } from 'react';
import { LanguageName } from '../ui/LanguageName';
import { NewTabMark } from '../ui/NewTabMark';
import { NOTICE_LINK } from '../ui/Notice';
import { Aside, useSwitching } from './useSwitching';

/** A notice's link to the page in another language. Without children it is that language's name. */
export function SwitchLink({
  to,
  aside,
  children,
}: PropsWithChildren<{ to: Alternate; aside?: Aside }>) {
  return (
    <a style={NOTICE_LINK} {...useSwitching().linkTo(to, 'notice', aside)}>
      {children ?? <LanguageName site={to.site} />}
      {to.site.root.host && <NewTabMark />}
    </a>
  );
}
