import { InfoCard } from '@backstage/core-components';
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

/** A card like its neighbours, which is also a named region of its page. */
export function EntityCard(props: Props) {
  return (
    <Suspense>
      <section aria-label={props.title}>
        <Card {...props} />
      </section>
    </Suspense>
  );
}
