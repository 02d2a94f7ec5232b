import { useLayoutEffect, useRef } from 'react';
import { useLocation, useNavigate, useNavigationType } from 'react-router-dom';

const PARAMETER = /([?&])beside=[^&#]*&?/;

/** An address with the language to show beside its page, or without one. */
export function withBeside(address: string, language?: string): string {
  const [, start, hash] = /^([^#]*)(.*)/.exec(address)!;
  const bare = start.replace(PARAMETER, '$1').replace(/[?&]$/, '');
  const parameter = language
    ? `${bare.includes('?') ? '&' : '?'}beside=${encodeURIComponent(language)}`
    : '';
  return bare + parameter + hash;
}

/** The language that the address asks for beside the page. The docs' own links do not carry it on, so this does. */
export function useBeside(): string | undefined {
  const { pathname, search, hash, state } = useLocation();
  const isPop = useNavigationType() === 'POP';
  const navigate = useNavigate();
  const language = new URLSearchParams(search).get('beside') || undefined;
  const last = useRef({ pathname, language });
  useLayoutEffect(() => {
    const before = last.current;
    last.current = { pathname, language };
    if (language || !before.language || before.pathname === pathname || isPop)
      return;
    navigate(withBeside(pathname + search + hash, before.language), {
      replace: true,
      state,
    });
  });
  return language;
}
