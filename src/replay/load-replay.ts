import type { StoryContext } from 'storybook/internal/types';
import type { Recording } from '../../mocks/recording';
import { loadNextSources } from './next-sources';

/** A `beforeEach`: fetches the story's recording from the mock API, with the files that made it. */
export async function loadReplay({
  demo,
  loaded,
  parameters,
}: Pick<StoryContext, 'demo' | 'loaded' | 'parameters'>): Promise<void> {
  demo.network.resume();
  const response = await demo.network.fetch(`/api/recordings/${parameters.recording}`);
  if (!response.ok) {
    throw new Error(`"${parameters.recording}" is not recorded. Run "npm run test:next:update".`);
  }
  const recording: Recording = await response.json();
  Object.assign(loaded, { recording, sources: await loadNextSources(recording.files) });
}
