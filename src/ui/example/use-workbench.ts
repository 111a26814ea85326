import { createContext, useContext } from 'react';
import { useStore, type StoreApi } from 'zustand';
import type { ExampleState, Workbench } from './workbench';

export const WorkbenchContext = createContext<StoreApi<Workbench> | null>(null);

export function useWorkbench<T>(select: (workbench: Workbench) => T): T {
  return useStore(useContext(WorkbenchContext)!, select);
}

export function useExample(id: string): ExampleState {
  return useWorkbench(({ examples }) => examples.get(id)!);
}

type Actions = Omit<Workbench, 'examples' | 'busy' | 'stepping'>;

export function useActions(): Actions {
  return useContext(WorkbenchContext)!.getInitialState();
}
