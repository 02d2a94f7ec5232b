import { useTheme } from '@material-ui/core/styles';
import { ComponentProps, CSSProperties, ReactNode } from 'react';
import { useWords } from '../i18n/useWords';

export const NOTICE_LINK: CSSProperties = {
  color: 'inherit',
  textDecoration: 'underline',
  fontWeight: 500,
};

const NOTICE_BUTTON: CSSProperties = {
  font: 'inherit',
  ...NOTICE_LINK,
  minHeight: 24,
  padding: 0,
  border: 0,
  background: 'none',
  cursor: 'pointer',
};

export function NoticeButton({ style, ...button }: ComponentProps<'button'>) {
  return (
    <button type="button" style={{ ...NOTICE_BUTTON, ...style }} {...button} />
  );
}

export interface NoticeProps {
  sentence: string;
  /** What the reader can do about it. It is not printed. */
  children?: ReactNode;
}

const CONTROLS = 'techdocs-translations-controls';
const CONTROLS_STYLE = `.${CONTROLS}{display:contents}@media print{.${CONTROLS}{display:none}}`;

/** A sentence among the page's text. It is styled in place, because the app's style sheets do not reach there. */
export function Notice({ sentence, children }: NoticeProps) {
  const { palette, typography } = useTheme();
  const { interfaceLanguage } = useWords();
  const style: CSSProperties = {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    gap: '0 16px',
    margin: '0 0 16px',
    padding: '6px 12px',
    borderRadius: 4,
    border: `1px solid ${palette.divider}`,
    background: palette.background.paper,
    color: palette.text.primary,
    font: `14px/24px ${typography.fontFamily}`,
  };
  return (
    <>
      <style>{CONTROLS_STYLE}</style>
      <div role="note" lang={interfaceLanguage} dir="auto" style={style}>
        <span aria-live="polite">{sentence}</span>{' '}
        <span className={CONTROLS}>{children}</span>
      </div>
    </>
  );
}
