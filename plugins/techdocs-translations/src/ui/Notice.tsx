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

// Styled in place, because the app's style sheets do not reach into the page's shadow root.
export function Notice({
  children,
  isPrinted,
}: {
  children: ReactNode;
  isPrinted?: boolean;
}) {
  const { palette, typography } = useTheme();
  const { interfaceLanguage } = useWords();
  const style: CSSProperties = {
    display: isPrinted ? 'flex' : undefined,
    flexWrap: 'wrap',
    gap: '4px 16px',
    margin: '0 0 16px',
    padding: '10px 14px',
    borderRadius: 4,
    border: `1px solid ${palette.divider}`,
    borderInlineStart: `4px solid ${palette.warning.main}`,
    background: palette.background.paper,
    color: palette.text.primary,
    font: `14px/1.5 ${typography.fontFamily}`,
  };
  return (
    <div
      role="note"
      className="techdocs-translations-notice"
      lang={interfaceLanguage}
      dir="auto"
      style={style}
    >
      <style>
        {
          '@media screen{.techdocs-translations-notice{display:flex}}@media print{.techdocs-translations-notice{display:none}}'
        }
      </style>
      {children}
    </div>
  );
}
