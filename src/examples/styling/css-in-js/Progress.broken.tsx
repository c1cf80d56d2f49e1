import styled from '@emotion/styled';
import { useState } from 'react';

const Bar = styled.div<{ percent: number }>`
  width: ${({ percent }) => percent}%;
  height: 10px;
  background: teal;
`;

export function Progress() {
  const [percent, setPercent] = useState(10);

  return (
    <>
      <Bar
        role="progressbar"
        aria-label="Pages read"
        aria-valuenow={percent}
        percent={percent}
      />
      <button
        disabled={percent === 100}
        onClick={() => setPercent(percent + 10)}
      >
        Next page
      </button>
    </>
  );
}
