import { useTheme } from '@material-ui/core/styles';
import { Section } from 'backstage-plugin-techdocs-translations-common';
import { CSSProperties, useCallback } from 'react';

export function Blocks({ section }: { section: Section<Node> }) {
  const fill = useCallback(
    (box: HTMLElement | null) =>
      box?.replaceChildren(...section.blocks.map(({ node }) => node)),
    [section],
  );
  return <div ref={fill} />;
}

export function useLabelStyle(): CSSProperties {
  const { palette, typography } = useTheme();
  return {
    padding: '3px 10px',
    border: `1px solid ${palette.warning.main}`,
    borderRadius: 12,
    background: palette.background.paper,
    color: palette.text.primary,
    font: `13px/16px ${typography.fontFamily}`,
    letterSpacing: 'normal',
    verticalAlign: 'middle',
  };
}
