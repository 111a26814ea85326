import { useContext } from 'react';
import { useStore, type StoreApi } from 'zustand';
import { EvaluatorClient } from '../../worker/client';
import { WorkbenchContext } from '../example/use-workbench';
import { createPrompt, type Prompt } from './prompt-store';

const prompts = new WeakMap<object, StoreApi<Prompt>>();

/** The prompt that goes with the page's workbench. Its worker starts with its first request. */
export function usePrompt<T>(select: (prompt: Prompt) => T): T {
  const workbench = useContext(WorkbenchContext)!;
  if (!prompts.has(workbench))
    prompts.set(workbench, createPrompt(workbench, new EvaluatorClient()));
  return useStore(prompts.get(workbench)!, select);
}
