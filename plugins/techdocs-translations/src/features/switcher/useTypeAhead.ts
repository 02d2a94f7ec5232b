import { KeyboardEvent, useRef } from 'react';

const PAUSE_MS = 600;

function simplify(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/**
 * Moves focus to the item whose `data-names` has one that starts with what was
 * typed. Material's own looks only at an item's first word, and few keyboards
 * can type both 日本語 and Русский.
 */
export function useTypeAhead(): (event: KeyboardEvent<HTMLElement>) => void {
  const typed = useRef({ text: '', at: 0 });

  return event => {
    const { key, ctrlKey, metaKey, altKey, timeStamp } = event;
    if (key.length !== 1 || key === ' ' || ctrlKey || metaKey || altKey) return;
    event.stopPropagation();

    const letter = simplify(key);
    const before =
      timeStamp - typed.current.at < PAUSE_MS ? typed.current.text : '';
    const text = before === letter ? letter : before + letter;
    typed.current = { text, at: timeStamp };

    const items = [
      ...event.currentTarget.querySelectorAll<HTMLElement>('[role^=menuitem]'),
    ];
    const start =
      items.indexOf(event.target as HTMLElement) + (text.length === 1 ? 1 : 0);
    const names = (item: HTMLElement) =>
      simplify(item.dataset.names ?? item.textContent ?? '').split('\n');
    [...items.slice(start), ...items.slice(0, start)]
      .find(item => names(item).some(name => name.startsWith(text)))
      ?.focus();
  };
}
