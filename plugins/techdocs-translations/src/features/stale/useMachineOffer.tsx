import {
  Alternate,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { ComponentType, CSSProperties, useState } from 'react';
import { FailSafe } from '../../reader/FailSafe';
import type { Mark } from './findMarks';
import { useLabelStyle } from './parts';

/** What the wiring hands in of machine translation. */
interface MachineParts {
  /** It is on for the language in view. */
  isOn: boolean;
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
  /** Side by side shows the original already. */
  isBeside: boolean;
}

/** A section's button, or else its translation. A reader who has machine translation on need not ask. */
export function useMachineOffer(
  { original, source, machine: parts }: MarkProps,
  onClose: () => void,
) {
  const style = useLabelStyle();
  const [isAsked, setAsked] = useState<boolean>();
  if (!parts || !original) return {};

  const close = () => {
    setAsked(false);
    onClose();
  };
  if (isAsked ?? parts.isOn)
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
