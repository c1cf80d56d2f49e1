import {
  useImperativeHandle,
  useRef,
  useState,
  type Ref,
} from 'react';

export interface CodeFieldHandle {
  startOver: () => void;
}

interface CodeFieldProps {
  ref?: Ref<CodeFieldHandle>;
}

export function CodeField({ ref }: CodeFieldProps) {
  const [code, setCode] = useState('');
  const input = useRef<HTMLInputElement>(null);

  useImperativeHandle(ref, () => ({
    startOver() {
      setCode('');
      input.current?.focus();
    },
  }));

  return (
    <label>
      Code from your email
      <input
        ref={input}
        value={code}
        onChange={(event) => setCode(event.target.value)}
      />
    </label>
  );
}
