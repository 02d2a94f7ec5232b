import type {
  Coverage,
  Family,
  FamilySite,
} from 'backstage-plugin-techdocs-translations-common';
import type { ComponentType } from 'react';

export interface WorkListProps {
  family: Family;
  site: FamilySite;
  coverage: Coverage;
}

/** The wiring hands the work list to the card and to the overview. */
export interface WithWorkList {
  WorkList: ComponentType<WorkListProps>;
}
