import {
  Alternate,
  readsAlike,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { ComponentType, CSSProperties, useState } from 'react';
import { usePage } from '../../reader/PageModel';
import { FailSafe } from '../../ui/FailSafe';
import type { Mark } from './findMarks';
import { useLabelStyle } from './parts';

/** What the wiring hands in of machine translation. */
export interface MachineParts {
  Button: ComponentType<{
    source: Alternate;
    style: CSSProperties;
    onClick(): void;
  }>;
  Section: ComponentType<{
    section: Section<Node>;
    source: Alternate;
    onClose(): void;
  }>;
}

export interface MarkProps extends Mark {
  source: Alternate;
  machine?: MachineParts;
}

/** A section's button, or else its translation. A reader who has machine translation on need not ask. */
export function useMachineOffer(
  { original, source, machine: parts }: MarkProps,
  onClose: () => void,
) {
  const { machine, inView } = usePage();
  const style = useLabelStyle();
  const [isAsked, setAsked] = useState<boolean>();
  if (!parts || !original) return {};

  const close = () => {
    setAsked(false);
    onClose();
  };
  if (isAsked ?? (machine && readsAlike(machine, inView!.language)))
    return {
      translation: (
        <FailSafe>
          <parts.Section section={original} source={source} onClose={close} />
        </FailSafe>
      ),
    };
  return {
    button: (
      <FailSafe>
        <parts.Button
          source={source}
          style={{ ...style, cursor: 'pointer' }}
          onClick={() => setAsked(true)}
        />
      </FailSafe>
    ),
  };
}
