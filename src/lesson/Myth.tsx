import type { ReactElement } from 'react';
import type { PreparedStory } from 'storybook/internal/types';
import type { LessonParameters } from './addon-demo';
import { withCode } from './with-code';

/** The callout of a story tagged `myth`. Other stories have none. */
export function Myth({ story }: { story: PreparedStory }): ReactElement | null {
  const { myth } = story.parameters as LessonParameters;
  if (!myth) return null;
  return (
    <dl className="myth">
      <dt>Myth</dt>
      <dd className="myth__claim">“{withCode(myth.claim)}”</dd>
      <dt>In fact</dt>
      <dd>{withCode(myth.truth)}</dd>
    </dl>
  );
}
