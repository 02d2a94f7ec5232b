import { expect, Page, Request } from '@playwright/test';

/** Follows a page's requests. */
export class Traffic {
  private readonly unanswered = new Set<Request>();
  private count = 0;

  constructor(private readonly page: Page) {
    page.on('request', request => {
      if (request.isNavigationRequest()) this.unanswered.clear();
      this.unanswered.add(request);
      this.count++;
    });
    page.on('requestfinished', request => this.unanswered.delete(request));
    page.on('requestfailed', request => this.unanswered.delete(request));
  }

  /** Waits for the last answer. On a busy machine the network also falls silent while the page is at work. */
  async settle(): Promise<void> {
    await this.page.waitForLoadState('networkidle');
    let countBefore;
    do {
      await expect
        .poll(() => [...this.unanswered].map(request => request.url()))
        .toEqual([]);
      countBefore = this.count;
      await this.page.evaluate(async () => {
        for (let turn = 0; turn < 3; turn++)
          await new Promise(resolve => {
            requestIdleCallback(resolve);
            // Chromium may begin no idle period until it has drawn a frame.
            requestAnimationFrame(() => {});
          });
      });
    } while (this.count > countBefore);
  }
}
