import { InfoCard } from '@backstage/core-components';
import { ReactNode } from 'react';

/** A card that is also a named region of its page. */
export function TitledCard({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}) {
  return (
    <section aria-label={title}>
      <InfoCard
        title={title}
        divider={false}
        titleTypographyProps={{ component: 'h2', variant: 'h6' }}
        noPadding
      >
        <div style={{ padding: '0 20px 16px' }}>{children}</div>
      </InfoCard>
    </section>
  );
}
