import { IndexEntry, splitLocation } from './IndexReader';
import { SearchedPage } from './rank';
import { toSearchable } from './terms';

/** Gathers the entries of a search index into pages. */
export class PageCollector<P extends SearchedPage> {
  private readonly byPath = new Map<string, P | undefined>();

  /** `toPage` starts the page at a path, or leaves it out, and its text is then never read. */
  constructor(private readonly toPage: (path: string) => P | undefined) {}

  get pages(): P[] {
    return [...this.byPath.values()].filter(page => page !== undefined);
  }

  add({ location, read }: IndexEntry): void {
    const { path, fragment } = splitLocation(location);
    if (!this.byPath.has(path)) this.byPath.set(path, this.toPage(path));
    const page = this.byPath.get(path);
    if (!page) return;
    const { title, text } = read();
    page.entries.push({
      fragment,
      title: toSearchable(title),
      text: toSearchable(text),
    });
  }
}
