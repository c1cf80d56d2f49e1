import { useId, type ComponentProps } from 'react';

interface FieldProps extends ComponentProps<'input'> {
  label: string;
  error?: string;
}

export function Field({ label, error, ...input }: FieldProps) {
  const errorId = useId();

  return (
    <>
      <label>
        {input.type !== 'checkbox' && label}
        <input
          {...input}
          aria-invalid={Boolean(error)}
          aria-describedby={error && errorId}
        />
        {input.type === 'checkbox' && label}
      </label>
      {error && (
        <p id={errorId} role="alert">
          {error}
        </p>
      )}
    </>
  );
}
