import { useState } from 'react';

interface MinLength {
  isLongEnough: boolean;
  check: (text: string) => void;
}

function useMinLength(minimum: number): MinLength {
  const [isLongEnough, setIsLongEnough] = useState(false);

  function check(text: string) {
    setIsLongEnough(text.length >= minimum);
  }

  return { isLongEnough, check };
}

export function SignUp() {
  const { isLongEnough, check } = useMinLength(4);

  return (
    <div className="card">
      <label>
        Username (4 or more characters)
        <input
          onChange={(event) => check(event.target.value.trim())}
        />
      </label>
      <Verdict isValid={isLongEnough} />
    </div>
  );
}

function Verdict({ isValid }: { isValid: boolean }) {
  return <p>{isValid ? 'Long enough' : 'Too short'}</p>;
}
