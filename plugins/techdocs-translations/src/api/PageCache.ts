const MOST_PAGES = 10;
const KEEP_MS = 5 * 60_000;

/** The last few built pages that were fetched. A failure is not kept. */
export class PageCache {
  private readonly pages = new Map<
    string,
    { html: Promise<string>; at: number }
  >();

  load(key: string, ask: () => Promise<string>): Promise<string> {
    const kept = this.pages.get(key);
    if (kept && Date.now() - kept.at < KEEP_MS) return kept.html;

    const html = ask();
    html.catch(() => this.pages.delete(key));
    this.pages.delete(key);
    this.pages.set(key, { html, at: Date.now() });
    const [oldest] = this.pages.keys();
    if (this.pages.size > MOST_PAGES) this.pages.delete(oldest);
    return html;
  }

  clear(): void {
    this.pages.clear();
  }
}
