import styled from '@emotion/styled';
import { useState } from 'react';

const Text = styled.p<{ isLarge: boolean }>`
  font-size: ${({ isLarge }) => (isLarge ? 22 : 15)}px;
`;

export function EmotionSize() {
  const [isLarge, setIsLarge] = useState(false);

  return (
    <>
      <Text isLarge={isLarge}>Emotion</Text>
      <button
        aria-pressed={isLarge}
        onClick={() => setIsLarge(!isLarge)}
      >
        Large text
      </button>
    </>
  );
}
