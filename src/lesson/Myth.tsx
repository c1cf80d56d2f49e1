import type { ReactElement } from 'react';
import type { PreparedStory } from 'storybook/internal/types';
import type { LessonParameters } from './addon-demo';

/** Text in which `backticks` mark code. */
function withCode(text: string): (string | ReactElement)[] {
  return text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));
}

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
