import { HeaderMdx } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import type { PreparedStory } from 'storybook/internal/types';

/** A story's name as a heading. Its anchor is the story's part of the id: `#zero-leaks`. */
export function ClaimHeading({ story }: { story: PreparedStory }): ReactElement {
  return (
    <HeaderMdx as="h2" id={story.id.split('--')[1] ?? story.id}>
      {story.name}
    </HeaderMdx>
  );
}
