import Box from '@material-ui/core/Box';
import Button from '@material-ui/core/Button';
import TextField from '@material-ui/core/TextField';
import Typography from '@material-ui/core/Typography';
import { ReactNode, useEffect, useRef, useState } from 'react';
import { useDirectoryState } from '../../api/directoryAddress';
import { useOverviewWords } from '../../i18n/useOverviewWords';

const PAGE_SIZE = 25;

export function SearchField() {
  const { t } = useOverviewWords();
  const [read, change] = useDirectoryState();
  // The address lags behind the keys, so it is followed only while nobody is typing.
  const [typed, setTyped] = useState(read('q'));
  const input = useRef<HTMLInputElement>();
  const inAddress = read('q');
  useEffect(() => {
    if (document.activeElement !== input.current) setTyped(inAddress);
  }, [inAddress]);
  return (
    <TextField
      id="techdocs-translations-search"
      type="search"
      label={t('directory.search')}
      variant="outlined"
      size="small"
      style={{ flex: '8 1 280px', width: '100%' }}
      inputRef={input}
      value={typed}
      onChange={({ target: { value } }) => {
        setTyped(value);
        change({ q: value, page: '' }, { replace: true });
      }}
    />
  );
}

/** The first option has the empty value. A value from the address is shown even before a row has it. */
export function Choice({
  name,
  label,
  options,
}: {
  name: 'owner' | 'language' | 'sort';
  label: string;
  options: [value: string, label: string][];
}) {
  const [read, change] = useDirectoryState();
  const value = read(name);
  const all = new Map(options);
  if (!all.has(value)) all.set(value, value);
  return (
    <TextField
      id={`techdocs-translations-${name}`}
      select
      SelectProps={{ native: true }}
      InputLabelProps={{ shrink: true }}
      variant="outlined"
      size="small"
      style={{ flex: '1 1 130px' }}
      label={label}
      value={value}
      onChange={event => change({ [name]: event.target.value, page: '' })}
    >
      {[...all].map(([key, text]) => (
        <option key={key} value={key}>
          {text}
        </option>
      ))}
    </TextField>
  );
}

/** The page of a list that the address names, and the line that counts the list and turns its pages. */
export function usePaging<T>(all: readonly T[], more?: ReactNode) {
  const { t } = useOverviewWords();
  const [read, change] = useDirectoryState();
  const last = Math.max(1, Math.ceil(all.length / PAGE_SIZE));
  const page = Math.min(last, Math.max(1, parseInt(read('page'), 10) || 1));
  const turnTo = (next: number) => () =>
    change({ page: next > 1 ? String(next) : '' });
  const line = (
    <Box
      display="flex"
      flexWrap="wrap"
      alignItems="center"
      gridColumnGap={8}
      minHeight={48}
    >
      <Typography variant="body2" color="textSecondary" style={{ flexGrow: 1 }}>
        {t('directory.count', { count: all.length })}
      </Typography>
      {last > 1 && (
        <>
          <Button size="small" disabled={page === 1} onClick={turnTo(page - 1)}>
            {t('directory.previous')}
          </Button>
          <Typography variant="body2">{`${page} / ${last}`}</Typography>
          <Button
            size="small"
            disabled={page === last}
            onClick={turnTo(page + 1)}
          >
            {t('directory.next')}
          </Button>
        </>
      )}
      {more}
    </Box>
  );
  return { shown: all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), line };
}
