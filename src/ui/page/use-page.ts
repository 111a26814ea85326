import { createContext, useContext } from 'react';
import type { Page } from './page';

export const PageContext = createContext<Page | null>(null);

export function usePage(): Page {
  return useContext(PageContext)!;
}
