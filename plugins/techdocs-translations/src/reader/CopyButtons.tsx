import CheckIcon from '@material-ui/icons/Check';
import CopyIcon from '@material-ui/icons/FileCopyOutlined';
import copyToClipboard from 'copy-to-clipboard';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { useWords } from '../i18n/useWords';
import { COPY_BUTTON } from './techDocs';

function CopyButton({ code }: { code: Element }) {
  const { t, interfaceLanguage } = useWords();
  const [isCopied, setCopied] = useState(false);
  return (
    <button
      type="button"
      className={COPY_BUTTON}
      style={{ position: 'absolute', top: '0.5rem', right: '0.5rem' }}
      lang={interfaceLanguage}
      aria-label={t(isCopied ? 'code.copied' : 'code.copy')}
      onClick={() => setCopied(copyToClipboard(code.textContent!))}
      onBlur={() => setCopied(false)}
    >
      {isCopied ? <CheckIcon /> : <CopyIcon />}
    </button>
  );
}

/** Gives the code in another page's blocks the button that TechDocs gives its own. */
export function CopyButtons({ blocks }: { blocks: readonly Element[] }) {
  const codes = blocks.flatMap(block => [
    ...block.querySelectorAll('pre > code'),
  ]);
  return (
    <>
      {codes.map((code, i) =>
        createPortal(<CopyButton code={code} />, code.parentElement!, `${i}`),
      )}
    </>
  );
}
