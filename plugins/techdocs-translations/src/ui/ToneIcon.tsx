import { useTheme } from '@material-ui/core/styles';
import InfoIcon from '@material-ui/icons/InfoOutlined';
import WarningIcon from '@material-ui/icons/ReportProblemOutlined';

/** A warning is for what could mislead a reader. */
export type Tone = 'warning' | 'quiet';

export function useToneColor(tone: Tone | undefined): string {
  const { palette } = useTheme();
  if (tone !== 'warning') return palette.text.secondary;
  return palette.warning[palette.type === 'dark' ? 'main' : 'dark'];
}

export function ToneIcon({ tone }: { tone: Tone }) {
  const Icon = tone === 'warning' ? WarningIcon : InfoIcon;
  const fill = useToneColor(tone);
  return <Icon style={{ flex: 'none', width: 18, height: 18, fill }} />;
}
