import { InfoCard } from '@backstage/core-components';
import { styled } from '@material-ui/core/styles';
import { ComponentType, lazy, ReactNode, Suspense } from 'react';

interface Props {
  title: string;
  children: ReactNode;
}

// Entity pages have had cards of a new design since Backstage 1.49. A static import would not build before that.
const Card = lazy(async () => {
  const { EntityInfoCard } = await import('@backstage/plugin-catalog-react');
  return { default: (EntityInfoCard ?? InfoCard) as ComponentType<Props> };
});

// The new design has a typeface of its own, which Material's text would not take on.
const InCardsType = styled('div')({
  '&& *:not(code)': { fontFamily: 'inherit' },
});

/** A card like its neighbours, which is also a named region of its page. */
export function EntityCard({ title, children }: Props) {
  return (
    <Suspense>
      <section aria-label={title}>
        <Card title={title}>
          <InCardsType>{children}</InCardsType>
        </Card>
      </section>
    </Suspense>
  );
}
