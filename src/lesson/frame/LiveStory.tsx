import { Controls } from '@storybook/addon-docs/blocks';
import { memo, type ReactElement } from 'react';
import { ErrorBoundary, getErrorMessage } from 'react-error-boundary';
import type { PreparedStory, StoryContext } from 'storybook/internal/types';

interface LiveStoryProps {
  story: PreparedStory;
  context: StoryContext | undefined;
  error: string | undefined;
}

function StartError({ message }: { message: string | undefined }): ReactElement {
  return (
    <pre className="proof__error" role="alert">
      This demo could not start: {message}
    </pre>
  );
}

/** A running story and its controls. Memoised, or each step of a proof would run every decorator. */
export const LiveStory = memo(function LiveStory(props: LiveStoryProps): ReactElement {
  const { story, context, error } = props;
  const { unboundStoryFn: Story } = story;
  const hasControls = Object.values(story.argTypes).some(({ control }) => control);
  return (
    <div className="frame__live">
      {error && <StartError message={error} />}
      <ErrorBoundary
        resetKeys={[context]}
        fallbackRender={(caught) => <StartError message={getErrorMessage(caught.error)} />}
      >
        {context && <Story {...context} />}
      </ErrorBoundary>
      {hasControls && (
        <div className="frame__controls">
          <Controls of={story.moduleExport} />
        </div>
      )}
    </div>
  );
});
