import { useOf } from '@storybook/addon-docs/blocks';
import { useMemo } from 'react';
import type { PreparedStory, StoryContext } from 'storybook/internal/types';
import type { Edits, SourceFile } from '../../demo/example-module';
import { sourcesOf } from '../../demo/story-sources';
import { useEditing, type Editing } from '../../editor/use-editing';
import type { LessonParameters } from '../addon-demo';
import { starterOf } from '../exercise/starter';
import { useStoryRun, type StoryRun } from './use-story-run';

export interface PageDemo {
  story: PreparedStory;
  run: StoryRun;
  /** The story's own files. Those of an exercise are its solution. */
  files: SourceFile[];
  editing: Editing;
  /** Runs the proof on the code that the reader sees. */
  prove: () => void;
}

function filesOf(story: PreparedStory, context: StoryContext | undefined): SourceFile[] {
  if (!context) return [];
  const { extraSources = [] } = story.parameters as LessonParameters;
  // A loader can supply files too.
  const loaded: SourceFile[] = context.loaded.sources ?? [];
  return [...extraSources, ...loaded, ...sourcesOf(() => story.undecoratedStoryFn(context))];
}

/** Runs the story that a page names with `of={stories.Name}`. An exercise runs its starter. */
export function useDemo(of: unknown, { asSolution = false } = {}): PageDemo {
  if (!of) throw new Error('This page names a story that its stories file does not export.');
  const { story } = useOf(of as never, ['story']) as { story: PreparedStory };
  const starter = useMemo(() => (asSolution ? undefined : starterOf(story)), [story, asSolution]);
  const run = useStoryRun(story, starter);
  const files = useMemo(() => filesOf(story, run.context), [story, run.context]);

  const editing = useEditing({
    storyId: story.id,
    originals: files.map((file) => starter?.get(file.name) ?? file),
    solution: files,
    restart: (edits) => run.restart(edits ?? starter),
  });
  const codeToProve = async (): Promise<Edits | undefined> =>
    asSolution ? undefined : ((await editing.forProof()) ?? starter);

  return { story, run, files, editing, prove: () => run.prove(codeToProve()) };
}
