import { preference } from '../../saved/preference';

export const structuralEditing = preference(
  'structural-editing',
  false,
  (stored): stored is boolean => typeof stored === 'boolean',
);
