import { useState } from 'react';
import styled from 'styled-components';

// Without an id, names depend on the order in which files load.
const Text = styled.p.withConfig({ componentId: 'text' })<{
  $isLarge: boolean;
}>`
  font-size: ${({ $isLarge }) => ($isLarge ? 22 : 15)}px;
`;

export function StyledSize() {
  const [isLarge, setIsLarge] = useState(false);

  return (
    <>
      <Text $isLarge={isLarge}>styled-components</Text>
      <button
        aria-pressed={isLarge}
        onClick={() => setIsLarge(!isLarge)}
      >
        Large text
      </button>
    </>
  );
}
