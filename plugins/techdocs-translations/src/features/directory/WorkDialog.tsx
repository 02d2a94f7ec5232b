import Box from '@material-ui/core/Box';
import Button from '@material-ui/core/Button';
import Dialog from '@material-ui/core/Dialog';
import DialogActions from '@material-ui/core/DialogActions';
import DialogContent from '@material-ui/core/DialogContent';
import DialogTitle from '@material-ui/core/DialogTitle';
import type { Row } from '../../api/surveyGroup';
import { useDirectoryState } from '../../api/directoryAddress';
import { useOverviewWords } from '../../i18n/useOverviewWords';
import { WorkList } from '../../parts/WorkList';
import { FailSafe } from '../../reader/FailSafe';
import { DocsLink } from '../../reader/DocsLink';
import { CoverageSummary } from '../../ui/CoverageBar';
import { LanguageName } from '../../ui/LanguageName';

const ID = 'techdocs-translations-work';

/** The work list that the address names, once its row has been read. */
export function WorkDialog({ rows }: { rows: readonly Row[] }) {
  const { reader } = useOverviewWords();
  const [read, change] = useDirectoryState();
  const id = read('work');
  const isNamed = ({ alternate }: Row['cells'][number]) => alternate.id === id;
  const row = id ? rows.find(({ cells }) => cells.some(isNamed)) : undefined;
  const { alternate, coverage } = row?.cells.find(isNamed) ?? {};
  if (!row?.family || !alternate || !coverage) return null;

  const { site, url } = alternate;
  const close = () => change({ work: '' });
  return (
    <Dialog open fullWidth maxWidth="md" aria-labelledby={ID} onClose={close}>
      <DialogTitle id={ID}>
        <bdi>{row.title}</bdi>
        {' · '}
        <DocsLink url={url} site={site}>
          <LanguageName site={site} />
        </DocsLink>
      </DialogTitle>
      <DialogContent>
        <CoverageSummary coverage={coverage} />
        <Box mt={2} fontFamily="fontFamily">
          <FailSafe key={id}>
            <WorkList family={row.family} site={site} coverage={coverage} />
          </FailSafe>
        </Box>
      </DialogContent>
      <DialogActions>
        <Button onClick={close}>{reader.t('beside.close')}</Button>
      </DialogActions>
    </Dialog>
  );
}
