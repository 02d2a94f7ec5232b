import { Content } from '@backstage/core-components';
import Box from '@material-ui/core/Box';
import Paper from '@material-ui/core/Paper';
import Tab from '@material-ui/core/Tab';
import Tabs from '@material-ui/core/Tabs';
import { ClientProvider } from '../../api/ClientProvider';
import { useDirectoryState } from '../../api/directoryAddress';
import { useOverviewWords } from '../../i18n/useOverviewWords';
import { AddressTester } from './AddressTester';
import { ConfigurationReport } from './ConfigurationReport';
import { Overview } from './Overview';
import { PublicDocs } from './PublicDocs';

const ID = 'techdocs-translations-tab';

export function Directory() {
  const { t } = useOverviewWords();
  const [read, change] = useDirectoryState();
  const tabs = [
    {
      name: '',
      label: t('overview.own'),
      panel: <Overview />,
    },
    { name: 'public', label: t('overview.public'), panel: <PublicDocs /> },
    { name: 'address', label: t('explain.title'), panel: <AddressTester /> },
    {
      name: 'configuration',
      label: t('directory.configuration'),
      panel: <ConfigurationReport />,
    },
  ];
  const open = tabs.find(({ name }) => name === read('tab')) ?? tabs[0];

  return (
    <Content>
      <Paper>
        <Tabs
          value={open.name}
          variant="scrollable"
          scrollButtons="off"
          indicatorColor="primary"
          aria-label={t('directory.title')}
          onChange={(_, tab) => change({ tab, page: '' })}
        >
          {tabs.map(({ name, label }) => (
            <Tab
              key={name}
              id={`${ID}-${name}`}
              value={name}
              label={label}
              style={{ opacity: 1 }}
            />
          ))}
        </Tabs>
        <Box
          role="tabpanel"
          aria-labelledby={`${ID}-${open.name}`}
          p={2.5}
          fontFamily="fontFamily"
        >
          <ClientProvider>{open.panel}</ClientProvider>
        </Box>
      </Paper>
    </Content>
  );
}
