const MOST_CHARACTERS = 2_000_000;

/** What providers have answered in this visit. It is in memory alone, and the least recently used goes first. */
export class AnswerCache {
  private readonly answers = new Map<string, string>();
  private size = 0;

  constructor(private readonly limit = MOST_CHARACTERS) {}

  get(key: string): string | undefined {
    const answer = this.answers.get(key);
    if (answer !== undefined) this.set(key, answer);
    return answer;
  }

  set(key: string, answer: string): void {
    this.delete(key);
    this.answers.set(key, answer);
    this.size += key.length + answer.length;
    for (const oldest of this.answers.keys()) {
      if (this.size <= this.limit) break;
      this.delete(oldest);
    }
  }

  private delete(key: string): void {
    const answer = this.answers.get(key);
    if (this.answers.delete(key)) this.size -= key.length + answer!.length;
  }
}
