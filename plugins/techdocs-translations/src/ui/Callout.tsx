import { styled } from '@material-ui/core/styles';

/** Something that the reader may have to act on. */
export const Callout = styled('div')(({ theme }) => ({
  margin: theme.spacing(1, 0),
  padding: theme.spacing(1, 1.5),
  border: `1px solid ${theme.palette.divider}`,
  borderLeft: `4px solid ${theme.palette.warning.main}`,
  borderRadius: theme.shape.borderRadius,
  fontSize: '0.875rem',
  overflowWrap: 'anywhere',
}));
