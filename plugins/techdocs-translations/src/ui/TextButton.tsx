import { styled } from '@material-ui/core/styles';

/** A button in the type of the text around it, which differs between Backstage's two designs of card. */
export const TextButton = styled('button')(({ theme }) => ({
  display: 'inline-flex',
  alignItems: 'center',
  gap: 2,
  minHeight: 24,
  padding: 0,
  border: 0,
  background: 'none',
  color: theme.palette.link,
  fontFamily: 'inherit',
  fontSize: '0.875rem',
  fontWeight: 700,
  cursor: 'pointer',
  '&:hover': { textDecoration: 'underline' },
  '&:disabled': { color: theme.palette.text.disabled, pointerEvents: 'none' },
}));
