import { css } from '@emotion/react';
import styled from '@emotion/styled';
import { useState } from 'react';

const done = css`
  color: var(--text-muted);
  text-decoration: line-through;
`;

const Title = styled.span<{ isDone: boolean }>`
  font-weight: ${({ isDone }) => (isDone ? 400 : 700)};
  ${({ isDone }) => isDone && done}
`;

export function EmotionTask({ title }: { title: string }) {
  const [isDone, setIsDone] = useState(false);

  return (
    <label>
      <input
        type="checkbox"
        checked={isDone}
        onChange={(event) => setIsDone(event.target.checked)}
      />
      <Title isDone={isDone}>{title}</Title>
    </label>
  );
}
