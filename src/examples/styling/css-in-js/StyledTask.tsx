import { useState } from 'react';
import styled, { css } from 'styled-components';

const done = css`
  color: var(--text-muted);
  text-decoration: line-through;
`;

// The $ keeps a prop from being passed on to the DOM.
const Title = styled.span<{ $isDone: boolean }>`
  font-weight: ${({ $isDone }) => ($isDone ? 400 : 700)};
  ${({ $isDone }) => $isDone && done}
`;

export function StyledTask({ title }: { title: string }) {
  const [isDone, setIsDone] = useState(false);

  return (
    <label>
      <input
        type="checkbox"
        checked={isDone}
        onChange={(event) => setIsDone(event.target.checked)}
      />
      <Title $isDone={isDone}>{title}</Title>
    </label>
  );
}
