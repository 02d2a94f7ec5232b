const logged = new Set<string>();

/** Tells the platform team, in the browser's console, once for each page load. */
export function logOnce(message: string): void {
  if (logged.has(message)) return;
  logged.add(message);
  // eslint-disable-next-line no-console
  console.warn(`[techdocs-translations] ${message}`);
}
