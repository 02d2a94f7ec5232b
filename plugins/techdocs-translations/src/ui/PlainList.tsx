import { styled } from '@material-ui/core/styles';

/** A list whose items are set apart by lines. */
export const PlainList = styled('ul')(({ theme }) => ({
  listStyle: 'none',
  margin: 0,
  padding: 0,
  overflowWrap: 'anywhere',
  '& > li': { padding: theme.spacing(1, 0) },
  '& > li + li': { borderTop: `1px solid ${theme.palette.divider}` },
}));
