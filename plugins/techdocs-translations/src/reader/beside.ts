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

export function readBeside(search: string): string | undefined {
  return new URLSearchParams(search).get('beside') || undefined;
}
